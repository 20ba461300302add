"""The parts of a zipped workbook."""

import posixpath
from collections.abc import Callable, Iterable, Iterator
from xml.parsers import expat
from zipfile import ZipFile, ZipInfo

Attributes = dict[str, str]
_CHUNK = 1 << 18


def part_name(part: ZipInfo) -> str:
    return part.filename.lower().replace("\\", "/")


def chunks(book: ZipFile, part: ZipInfo) -> Iterator[bytes]:
    """The part in pieces that end between tags. Reading it to its end verifies its stated size."""
    rest = bytearray()
    with book.open(part) as stream:
        while chunk := stream.read(_CHUNK):
            end = chunk.rfind(b"<c ")
            if end < 0 and (end := chunk.rfind(b"<")) < 0:
                rest += chunk
            else:
                yield bytes(rest) + chunk[:end]
                rest = bytearray(chunk[end:])
    yield bytes(rest)


def parse_xml(
    pieces: Iterable[bytes],
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    characters: Callable[[str], None] | None = None,
) -> None:
    def refuse(*_: object) -> None:
        raise ValueError("a workbook declares no entities")

    parser = expat.ParserCreate()
    parser.EntityDeclHandler = refuse
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = characters
    for piece in pieces:
        parser.Parse(piece)


def elements(book: ZipFile, ending: str, tag: str) -> list[Attributes]:
    """The attributes, without prefixes, of each such element in the parts whose names end so."""
    found = []

    def start(name: str, attributes: Attributes) -> None:
        if name.rpartition(":")[2] == tag:
            found.append({key.rpartition(":")[2]: value for key, value in attributes.items()})

    for part in book.infolist():
        if part_name(part).endswith(ending):
            parse_xml(chunks(book, part), start)
    return found


def sheet_parts(book: ZipFile, workbook: str, links: Iterable[str]) -> list[str]:
    """The names of the parts to which the workbook's links lead."""
    targets = {
        link.get("Id"): link.get("Target", "").lower()
        for link in elements(book, f"{workbook}.rels", "Relationship")
    }
    names = [part_name(part) for part in book.infolist()]
    tails = ("/" + posixpath.normpath(targets.get(link, "")).lstrip("./") for link in links)
    return [next((name for name in names if f"/{name}".endswith(tail)), "") for tail in tails]
