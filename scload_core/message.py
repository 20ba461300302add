"""English messages that can be said again in another language."""

from collections.abc import Callable, Mapping


class Message(str):
    """An English text that remembers the template and the values that it was made from."""

    template: str
    values: Mapping[str, object]

    def capitalised(self) -> "Message":
        """With a capital, in English only: a translation may begin with a user's own name."""
        return _remember(self[:1].upper() + self[1:], self.template, self.values)

    def translated(self, translate: Callable[[str], str]) -> str:
        """The text from translated templates. Without a translation it stays wholly English."""
        template = translate(self.template)
        if template == self.template:
            return str(self)
        return _fill(template, self.values, lambda part: part.translated(translate))


def message(template: str, /, **values: object) -> Message:
    """Fill a template, which must be a literal for `packaging/translate` to find it.

    A value may be a message itself, or a list, which is joined by commas.
    """
    return _remember(_fill(template, values, str), template, values)


def _fill(template: str, values: Mapping[str, object], say: Callable[[Message], str]) -> str:
    def said(value: object) -> object:
        if isinstance(value, list):
            return ", ".join(str(said(item)) for item in value)
        return say(value) if isinstance(value, Message) else value

    return template.format_map({name: said(value) for name, value in values.items()})


def _remember(text: str, template: str, values: Mapping[str, object]) -> Message:
    made = Message(text)
    made.template, made.values = template, values
    return made
