"""English messages that can be translated after they are made."""

import re
from collections.abc import Callable, Mapping


class Message(str):
    """An English text that remembers the template and the values that it was made from."""

    template: str
    values: Mapping[str, object]

    def capitalised(self) -> "Message":
        """With a capital, in English only: a translation may begin with a user's own name."""
        return _make(self[:1].upper() + self[1:], self.template, self.values)

    def translated(self, translate: Callable[[str], str]) -> str:
        """The text from translated templates. Without a translation it stays wholly English.

        A template with no words of its own, such as "{a}: {b}", needs no translation.
        """
        template = translate(self.template)
        has_words = any(map(str.isalpha, re.sub(r"\{.*?\}", "", template)))
        if template == self.template and has_words:
            return str(self)
        text = _fill(template, self.values, lambda part: part.translated(translate))
        return str(self) if text[:1].upper() + text[1:] == self else text


def message(template: str, /, **values: object) -> Message:
    """Fill a template, which must be a literal for `packaging/translate` to find it.

    A value may be a message itself, or a list, which is joined by commas.
    """
    return _make(_fill(template, values, str), template, values)


def _fill(template: str, values: Mapping[str, object], render: Callable[[Message], str]) -> str:
    def shown(value: object) -> object:
        if isinstance(value, list):
            return ", ".join(str(shown(item)) for item in value)
        return render(value) if isinstance(value, Message) else value

    return template.format_map({name: shown(value) for name, value in values.items()})


def _make(text: str, template: str, values: Mapping[str, object]) -> Message:
    made = Message(text)
    made.template, made.values = template, values
    return made
