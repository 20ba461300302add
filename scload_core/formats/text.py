"""Bytes to text, in the encodings that terminals' systems and spreadsheets write."""

import codecs
import re

from scload_core.errors import InputError
from scload_core.message import message

_CODE_PAGES = ("cp949", "gb18030", "cp1252", "cp1251")
ENCODINGS = ("utf-8", "utf-16", *_CODE_PAGES)
"""The encodings that are detected. Any other that Python knows can be named."""

# UTF-32's little-endian byte-order mark begins like UTF-16's, so it comes first.
_BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    ("\ufeff".encode("gb18030"), "gb18030"),
)
_SAMPLE = 65_536
_HIGH_BYTE = re.compile(rb"[\x80-\xff]")
_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")
_FIELD_PADDING = re.compile(r"(?<!\0)\0++(?=[,;|\t\r\n\"])")
_CYRILLIC_WORD = re.compile("[А-ЯЁ]*|[А-ЯЁ]?[а-яё]+")
_AS_WESTERN = "scload-western"
_WESTERN_SIGNS = "\xa0€£°§«»·×–—‘’“”„…"


def decode(data: bytes, source: str, encoding: str | None = None) -> str:
    """Decode by the byte-order mark, else by `encoding`, else by the likeliest encoding."""
    encoding = marked_encoding(data) or encoding or likely_encodings(data, source)[0]
    try:
        is_mixed = encoding == "utf-8" and _is_mostly_utf8(data)
        text = data.decode(encoding, _AS_WESTERN if is_mixed else "strict")
    except LookupError:
        known = ", ".join(ENCODINGS)
        raise InputError(
            message("'{encoding}' is not an encoding; try {known}", encoding=encoding, known=known),
            source,
        ) from None
    except UnicodeError as error:
        row = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(
            message("the text is not valid {encoding}", encoding=encoding.upper()), source, row
        ) from None
    text = text.lstrip("\ufeff").rstrip("\0\x1a")  # padding, and the end mark of DOS
    if "\0" in text and "\0" in (text := _FIELD_PADDING.sub("", text)):
        raise InputError(message("this is not a text file, or it is damaged"), source)
    return text


def natural_order(name: str) -> str:
    """A sort key that puts QC2 before QC10."""
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(12), name)


def marked_encoding(data: bytes) -> str | None:
    return next((name for mark, name in _BOMS if data.startswith(mark)), None)


def likely_encodings(data: bytes, source: str) -> tuple[str, ...]:
    """The encodings in which the bytes read as ordinary text, the likeliest first."""
    if certain := marked_encoding(data) or _unmarked_utf16(data):
        return (certain,)
    if data.isascii() or _decodes(data, "utf-8"):
        return ("utf-8",)
    sample = _sample(data)
    possible = [name for name in _CODE_PAGES if _decodes(data, name)]
    likely = [name for name in possible if _is_plausible(sample.decode(name, "ignore"), name)]
    # Half of the common Chinese characters are not valid as Korean, so 12 valid ones prove Korean.
    if "cp949" in likely and len(set(_non_ascii(sample.decode("cp949", "ignore")))) >= 12:
        return ("cp949",)
    if not {"cp949", "gb18030"}.intersection(likely) and _is_mostly_utf8(data):
        return ("utf-8",)
    return tuple(likely) or _other_encodings(sample, possible, source)


def _sample(data: bytes) -> bytes:
    first = None if data.isascii() else _HIGH_BYTE.search(data)
    return data[first.start() : first.start() + _SAMPLE] if first else b""


def _is_mostly_utf8(data: bytes) -> bool:
    """True of UTF-8 into which an older program has put a few Western letters."""
    non_ascii = _non_ascii(_sample(data).decode("utf-8", "replace"))
    return non_ascii.count("\ufffd") * 3 < len(non_ascii)


def _as_western(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError) or error.end - error.start > 1:
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_AS_WESTERN, _as_western)


def _other_encodings(sample: bytes, possible: list[str], source: str) -> tuple[str, ...]:
    from charset_normalizer import from_bytes  # slow to import, and seldom needed

    best = from_bytes(sample[: sample.rfind(b"\n") + 1] or sample).best()
    names = tuple(dict.fromkeys([*possible, *([best.encoding] if best else [])]))
    if not names:
        raise InputError(message("this is not a text file, or its encoding is not known"), source)
    return names


def _unmarked_utf16(data: bytes) -> str | None:
    """Tables are mostly ASCII, which in UTF-16 has a zero in every other byte."""
    head = data[:4096]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) < max(len(head) // 8, 1) or min(even, odd) * 4 > max(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _decodes(data: bytes, encoding: str) -> bool:
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        for start in range(0, len(data), _SAMPLE):
            decoder.decode(data[start : start + _SAMPLE])
        decoder.decode(b"", final=True)
    except UnicodeError:
        return False
    return True


def _non_ascii(text: str) -> str:
    return "".join(_NOT_ASCII.findall(text))


def _is_plausible(text: str, encoding: str) -> bool:
    """Whether the characters beyond ASCII are common ones of the encoding's script."""
    if encoding == "cp1252":
        runs = (run.strip(_WESTERN_SIGNS) for run in _NOT_ASCII.findall(text))
        return all(len(run) <= 1 or (len(run) == 2 and run.isalpha()) for run in runs)
    if encoding == "cp1251":
        words = [run.strip(_WESTERN_SIGNS + "№") for run in _NOT_ASCII.findall(text)]
        return max(map(len, words), default=0) > 2 and all(map(_CYRILLIC_WORD.fullmatch, words))
    non_ascii = _non_ascii(text)
    common_set, last_lead = ("euc-kr", 0xC8) if encoding == "cp949" else ("gb2312", 0xF7)
    codes = (character.encode(common_set, "ignore") for character in non_ascii)
    common = sum(len(code) == 2 and code[0] <= last_lead for code in codes)
    if encoding == "gb18030":  # it can hold Korean too, in codes that no other text falls into
        common += sum("가" <= character <= "힣" for character in non_ascii)
    return common >= 0.95 * len(non_ascii)
