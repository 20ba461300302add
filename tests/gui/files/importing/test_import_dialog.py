import threading

import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from scload_core.editing.special_cargo import let_scload_place
from scload_core.errors import InputError
from scload_core.formats.headings import ROLES
from scload_core.formats.tables import read_table
from scload_core.formats.tables.forms.catalogue import FORMS
from scload_core.formats.tables.interpretation import interpret
from scload_core.model import Problem
from scload_core.rules.feasibility import check
from scload_gui.files.importing import flow, import_table, reader, words
from scload_gui.files.importing.dialog import ImportDialog
from tests.gui.shell_support import answer_with, click, in_next_dialog, show
from tests.support import CASES, SHARED, load_case, load_voyage, needs_shared

EXPORT = (
    "Unit Nbr,Position,POD,Type ISO,Weight (kg),O/B Actual Visit,State\n"
    "CSQU3054383,A2-22-05-1,SGSIN,45G1,24000,ROSE01,Yard\n"
    "MSKU1234565,A2-22-05-2,HKHKG,45G1,9000,IRIS07,Yard\n"
    "TGHU7654320,,SGSIN,22G1,8000,ROSE01,Inbound\n"
)
ODD_HEADINGS = "Box;Where;To;Mass\nCSQU3054383;A2-05-22-1;SGSIN;24,5\n"


@pytest.fixture
def window(qtbot):
    return show(qtbot, QWidget())


@pytest.fixture
def run(window, qtbot):
    """Imports the table, acting in the dialog as `act` does, then clicks Import."""

    def run(table, act, **options):
        def use(dialog):
            settle(dialog)
            act(dialog)
            settle(dialog)
            click(dialog.import_button)

        in_import_dialog(use)
        return import_table(window, table, **options)

    return run


def in_import_dialog(act):
    """On a slow machine a notice that the file is being read comes first."""

    def look():
        if isinstance(QApplication.activeModalWidget(), ImportDialog):
            in_next_dialog(act)
        else:
            QTimer.singleShot(5, look)

    look()


def settle(dialog):
    for _ in range(2000):
        if not dialog.reader.busy:
            return
        QTest.qWait(5)
    raise TimeoutError


def pick(dialog, chooser, value):
    click(chooser, QPoint(chooser.width() - 8, chooser.height() // 2))
    view, index = chooser.view(), chooser.model().index(chooser.findData(value), 0)
    assert index.isValid()
    view.setCurrentIndex(index)
    QTest.keyClick(view, Qt.Key.Key_Return)
    settle(dialog)


def test_a_clean_file_opens_without_the_dialog(window, monkeypatch):
    monkeypatch.setattr(flow, "ImportDialog", None)
    assert import_table(window, CASES / "pusan/yard.csv").yard == load_case("pusan").yard


def test_the_dialog_can_be_asked_for_and_cancelled(window):
    seen = []

    def escape(dialog):
        seen.append(dialog.options.choosers["form"].currentText())
        QTest.keyClick(dialog, Qt.Key.Key_Escape)

    in_import_dialog(escape)
    assert import_table(window, CASES / "pusan/layout.csv", ask=True) is None
    assert seen == ["Layout"]


@pytest.mark.parametrize("text", ["", "just a sentence", "block,bay,group,quantity\nA,1,B,many"])
def test_a_fault_that_no_choice_mends_is_raised(window, text):
    with pytest.raises(InputError, match="Pasted text"):
        import_table(window, text)


def test_the_vessel_must_be_chosen_and_the_counts_follow(run):
    def act(dialog):
        assert dialog.outcome.headline.text() == "Choose the vessel."
        assert not dialog.import_button.isEnabled()
        pick(dialog, dialog.options.choosers["vessel"], "ROSE01")
        assert dialog.outcome.headline.text() == "Rows read: 2. Left out: 1."
        assert "No position: 1" in dialog.outcome.details.toPlainText()
        outcomes = [dialog.preview.item(row, 0).text() for row in (1, 2, 3)]
        assert outcomes == [
            "A2-22-05-1  SGSIN40HC  24,000 kg",
            "A2-22-05-2  not for this ship  9,000 kg",
            "No position",
        ]

    imported = run(EXPORT, act)
    assert [box.group for box in imported.yard.containers] == ["SGSIN40HC", ""]
    assert imported.vessel == "ROSE01"


def test_rows_are_filtered_by_ticking_values(run):
    def act(dialog):
        pick(dialog, dialog.options.choosers["row_filter"], "O/B Actual Visit")
        values = dialog.options.filter_values
        box = values.visualItemRect(values.item(1))
        click(values.viewport(), QPoint(box.left() + 9, box.center().y()))

    imported = run(EXPORT, act)
    assert list(imported.yard.by_number) == ["CSQU3054383"]
    assert "row 3: filtered out (O/B Actual Visit is IRIS07)" in imported.left_out


def test_corrections_are_saved_suggested_again_and_serve_the_command_line(run, tmp_path):
    path = tmp_path / "export.csv"
    path.write_text(ODD_HEADINGS)

    def correct(dialog):
        assert dialog.outcome.headline.text().startswith("Choose the column for")
        pick(dialog, dialog.options.choosers["form"], "containers")
        roles = {"Box": "container", "Where": "position", "To": "pod", "Mass": "weight"}
        for heading, role in roles.items():
            pick(dialog, dialog.preview.choosers[heading], role)
        pattern = dialog.options.choosers["position_pattern"].lineEdit()
        pattern.selectAll()
        QTest.keyClicks(pattern, "b-r-y-t")
        settle(dialog)
        answer_with("Night report")
        click(dialog.save_button)

    def look(dialog):
        assert dialog.profiles.currentText() == "Night report"

    imported = run(path, correct)
    (box,) = imported.yard.containers
    assert (box.slot, box.pod, box.weight_kg) == ("A2-22-05-1", "SGSIN", 24_500)
    assert run(path, look) == read_table(path, profile="night report") == imported


def test_a_faulty_row_is_shown_and_can_be_left_out(run):
    text = "Block,Bay,Group,Qty\n" + "A,1,SIN20,1\n" * 300 + "A,2,SIN20,<b>x</b>\n"

    def act(dialog):
        assert dialog.outcome.details.toPlainText().startswith("Row 302: The quantity must be")
        assert dialog.preview.item(dialog.preview.rowCount() - 1, 4).text() == "<b>x</b>"
        click(dialog.options.skip_faulty, QPoint(6, dialog.options.skip_faulty.height() // 2))

    assert run(text, act).yard.totals() == {"SIN20": 300}


@pytest.mark.parametrize(
    ("data", "choice", "value", "stock"),
    [
        ("block,bay,group,quantity\n가,1,A,2".encode("cp949"), "encoding", "cp949", ("가/1", 2)),
        (b"block;bay;group;quantity\nB;1;A;2.000", "decimal_mark", ",", ("B/1", 2000)),
        (
            b'{"am": [{"block": "A", "bay": 1, "group": "A", "quantity": 1}],'
            b' "pm": [{"block": "P", "bay": 1, "group": "A", "quantity": 2}]}',
            "sheet",
            "pm",
            ("P/1", 2),
        ),
    ],
)
def test_what_the_file_leaves_open_is_asked(run, tmp_path, data, choice, value, stock):
    (tmp_path / "yard").write_bytes(data)

    def act(dialog):
        chooser = dialog.options.choosers[choice]
        assert (chooser.isVisible(), chooser.currentIndex()) == (True, -1)
        pick(dialog, chooser, value)

    (count,) = run(tmp_path / "yard", act).yard.counts
    assert (str(count.bay), count.quantity) == stock


def test_reading_never_happens_on_the_windows_thread(run, monkeypatch):
    threads = []

    def noted(*arguments):
        threads.append(threading.current_thread())
        return interpret(*arguments)

    monkeypatch.setattr(flow, "interpret", noted)
    monkeypatch.setattr(reader, "interpret", noted)
    run(EXPORT, lambda dialog: pick(dialog, dialog.options.choosers["vessel"], "*"))
    assert len(threads) == 2
    assert threading.main_thread() not in threads


def test_every_form_and_role_has_a_title(qapp):
    assert words.form_titles().keys() == FORMS.keys()
    assert set(words.role_titles()) == set(ROLES) == {r for f in FORMS.values() for r in f.roles}


@needs_shared
def test_the_raw_kampala_files_become_a_problem_that_can_be_planned(run):
    headlines = []

    def look(dialog):
        headlines.append(dialog.outcome.headline.text())

    def filter_anew(dialog):
        pick(dialog, dialog.options.choosers["row_filter"], "")
        assert dialog.outcome.headline.text() == "Rows read: 1,699. Left out: 0."
        pick(dialog, dialog.options.choosers["row_filter"], "LDULD")
        dialog.options.filter_values.setCurrentRow(1)
        QTest.keyClick(dialog.options.filter_values, Qt.Key.Key_Space)
        settle(dialog)
        look(dialog)

    yard = run(SHARED / "terminal-files/kampala_yard_containers.json", look).yard
    loads = run(SHARED / "terminal-files/kampala_load_cells_by_crane.json", filter_anew).schedule
    assert headlines == ["Rows read: 1,076. Left out: 0.", "Rows read: 1,043. Left out: 656."]
    assert (len(yard.containers), len(loads.loads)) == (1076, 1043)
    problem = Problem(load_voyage("shanghai-kampala").layout, yard, loads)
    assert check(let_scload_place(problem)) == []


def test_the_load_port_is_asked_and_cargo_is_shown(run):
    text = "Stowage,POL,POD,ISO,IMDG\n010102,CNSHA,SGSIN,22G1,\n010104,KRPUS,SGSIN,22G1,3\n"

    def act(dialog):
        assert not dialog.import_button.isEnabled()
        pick(dialog, dialog.options.choosers["port"], "KRPUS")
        shown = [dialog.preview.item(row, 0).text() for row in (1, 2)]
        assert shown == ["0010102  stays aboard", "0010104  SGSIN20GP  IMDG 3"]
        assert "With dangerous goods: 1" in dialog.outcome.details.toPlainText()

    imported = run(text, act)
    assert (len(imported.stowage), len(imported.aboard)) == (1, 1)
