"""Messages in the user's language, from a Qt Linguist catalogue (.ts) but without Qt."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from scload_core.errors import InputError
from scload_core.message import Message, message

_translations: Mapping[str, str] = {}


def use_catalogue(path: Path | None) -> None:
    """Translate with this catalogue from now on, on every thread. None is English."""
    global _translations
    _translations = _read_catalogue(path) if path else {}


def translated(text: str | InputError) -> str:
    """A message or an error in the language in use. Any other text stays as it is."""
    if isinstance(text, InputError):
        return _translated_error(text)
    if isinstance(text, Message):
        return text.translated(lambda template: _translations.get(template, template))
    return text


def _translated_error(error: InputError) -> str:
    cause = translated(error.cause)
    if cause == error.cause:
        return str(error)
    row = None if error.row is None else translated(message("row {row}", row=error.row))
    place = ", ".join(filter(None, (translated(error.source or ""), row)))
    return f"{place}: {cause}" if place else cause


@cache
def _read_catalogue(path: Path) -> dict[str, str]:
    from xml.etree import ElementTree

    # The core's own context is read last, so it wins where the window has the same English.
    contexts = ElementTree.parse(path).findall("context")
    contexts.sort(key=lambda context: context.findtext("name") == "Message")
    return {
        entry.findtext("source", ""): translation.text
        for context in contexts
        for entry in context.iter("message")
        for translation in entry.iter("translation")
        if translation.text and not translation.get("type")
    }
