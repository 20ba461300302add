import copy
import json
import pickle

import pytest

from scload_core.message import message

FRENCH = {"{who} waits for {what}": "{who} attend {what}", "bay {bay}": "travée {bay}"}


def french(template):
    return FRENCH.get(template, template)


def waits(who="qc1"):
    return message("{who} waits for {what}", who=who, what=[message("bay {bay}", bay=3), "B"])


def test_a_message_is_an_english_string():
    assert json.dumps(waits()) == '"qc1 waits for bay 3, B"'


def test_messages_among_the_values_are_translated_too():
    assert waits().translated(french) == "qc1 attend travée 3, B"


def test_a_users_name_is_neither_translated_nor_filled():
    assert waits("bay {bay}").translated(french) == "bay {bay} attend travée 3, B"


def test_without_a_translation_the_whole_message_stays_english():
    closed = message("{bay} is closed", bay=message("bay {bay}", bay=3)).capitalised()
    assert closed.translated(french) == "Bay 3 is closed"


def test_only_the_english_is_capitalised():
    assert waits().capitalised().translated(french).startswith("qc1")


@pytest.mark.parametrize("clone", [copy.deepcopy, lambda text: pickle.loads(pickle.dumps(text))])
def test_a_copy_can_still_be_translated(clone):
    assert clone(waits("{")).translated(french) == "{ attend travée 3, B"


def test_a_template_without_words_still_translates_its_values():
    korean = {"the yard": "야드"}
    joined = message("{part}: {count}", part=message("the yard"), count=2)
    assert joined.translated(lambda text: korean.get(text, text)) == "야드: 2"
