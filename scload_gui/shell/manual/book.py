"""The manual's pages: their order, their titles and the search through them."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from PySide6.QtGui import QTextBlock, QTextDocument

FRONT_PAGE = "index.md"


class Section(NamedTuple):
    """A heading and the plain text beneath it."""

    page: Path
    level: int
    title: str
    text: str

    @property
    def anchor(self) -> str:
        return anchor(self.title)


def anchor(heading: str) -> str:
    """The name by which Markdown links reach a heading."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    block = document.begin()
    while block.isValid():
        yield block
        block = block.next()


def read_sections(folder: Path) -> list[Section]:
    """The front page, then the pages in the order in which it links them, then any others."""
    present = {page.name for page in folder.glob("*.md")}
    front = (folder / FRONT_PAGE).read_text("utf-8") if FRONT_PAGE in present else ""
    names = dict.fromkeys((FRONT_PAGE, *re.findall(r"\]\(([^)#]+)", front), *sorted(present)))
    return [section for name in names if name in present for section in _sections(folder / name)]


def search(sections: list[Section], query: str) -> list[Section]:
    """The sections that hold every word, those with most of them in the heading first."""
    words = query.lower().split()
    found = [s for s in sections if all(w in f"{s.title} {s.text}".lower() for w in words)]
    return sorted(found, key=lambda section: -sum(w in section.title.lower() for w in words))


def _sections(page: Path) -> Iterator[Section]:
    document = QTextDocument()
    document.setMarkdown(page.read_text("utf-8"))
    level, title = 1, page.stem
    lines: list[str] = []
    for block in blocks(document):
        if heading_level := block.blockFormat().headingLevel():
            if block.blockNumber():
                yield Section(page, level, title, " ".join(lines))
            level, title, lines = heading_level, block.text(), []
        else:
            lines.append(block.text())
    yield Section(page, level, title, " ".join(lines))
