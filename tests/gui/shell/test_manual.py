import re

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QWidget

from scload_gui.base.resources import MANUAL
from scload_gui.shell.manual import ManualWindow, show_manual
from scload_gui.shell.manual.book import read_sections

FILLER = "Some words.\n\n" * 80


@pytest.fixture
def manual(qtbot, tmp_path):
    (tmp_path / "index.md").write_text("# Front\n\n[Stacks](yard.md#deep-stacks), [b](berth.md)\n")
    (tmp_path / "berth.md").write_text("# Berth\n\n![wide](wide.png)\n")
    (tmp_path / "annex.md").write_text("# Annex\n")
    (tmp_path / "yard.md").write_text(
        f"# Yard\n\n{FILLER}## Deep stacks\n\nA rehandle.\n\n{FILLER}"
    )
    picture = QImage(3000, 300, QImage.Format.Format_RGB32)
    picture.fill(Qt.GlobalColor.red)
    picture.save(str(tmp_path / "wide.png"))
    window = ManualWindow(folder=tmp_path)
    qtbot.addWidget(window)
    window.show()
    return window


def chapters(manual):
    tree = manual.contents
    return [tree.topLevelItem(i).text(0) for i in range(tree.topLevelItemCount())]


def top_line(manual):
    return manual.page.cursorForPosition(QPoint(20, 8)).block().text()


def test_contents_follow_the_front_page(manual):
    assert chapters(manual) == ["Front", "Yard", "Berth", "Annex"]
    assert manual.page.source().fileName() == "index.md"


def test_a_link_leads_to_a_heading_and_back(manual, qtbot):
    link = manual.page.document().find("Sta")
    link.setPosition(link.selectionEnd())
    where = manual.page.cursorRect(link).center()
    qtbot.mouseClick(manual.page.viewport(), Qt.MouseButton.LeftButton, pos=where)
    assert top_line(manual) == "Deep stacks"
    assert manual.contents.currentItem().text(0) == "Yard"
    manual.page.backward()
    assert manual.page.source().fileName() == "index.md"


def test_search_opens_the_section_and_marks_the_words(manual, qtbot):
    qtbot.keyClicks(manual.query, "REHANDLE")
    qtbot.keyClick(manual.query, Qt.Key.Key_Return)
    assert chapters(manual) == ["Yard"]
    assert top_line(manual) == "Deep stacks"
    assert [mark.cursor.selectedText() for mark in manual.page.extraSelections()] == ["rehandle"]
    qtbot.keyClicks(manual.query, "xyz")
    assert chapters(manual) == ["Nothing found"]


def test_a_wide_picture_fits_the_page(manual, qtbot):
    where = manual.contents.visualItemRect(manual.contents.topLevelItem(2)).center()
    qtbot.mouseClick(manual.contents.viewport(), Qt.MouseButton.LeftButton, pos=where)
    shot = manual.page.viewport().grab().toImage()
    assert any(shot.pixelColor(100, y) == Qt.GlobalColor.red for y in range(shot.height()))
    assert manual.page.horizontalScrollBar().maximum() == 0


def test_help_opens_one_manual(qtbot):
    window = QWidget()
    qtbot.addWidget(window)
    assert show_manual(window) is show_manual(window)


def test_the_manuals_own_links_and_pictures_exist(qapp):
    anchors = {(section.page, section.anchor) for section in read_sections(MANUAL)}
    broken = []
    for page in MANUAL.glob("*.md"):
        for link in re.findall(r"\]\((?!https?:)([^)\s]+)\)", page.read_text("utf-8")):
            name, _, anchor = link.partition("#")
            target = MANUAL / name if name else page
            if not target.exists() or (anchor and (target, anchor) not in anchors):
                broken.append(f"{page.name}: {link}")
    assert anchors
    assert not broken
