"""Web pages and Excel 2003 XML that call themselves .xls."""

import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scload_core.errors import InputError
from scload_core.formats.tables import read_pasted, read_table

CLEAN = read_pasted("block,bay,group,quantity\n01,1,R&D,5\n01,2,싱가포르 20,3\n02,1,R&D,4\n").yard
HEADER = "<tr><th>블록<th>베이<th colspan=2>그룹<th>수량"
PAGE = f"""<html><head><style>td {{ color: red }}</style></head><body>
<table><tr><td colspan=5>Yard report</td></tr><tr><td>
<table>{HEADER}
<tr><td rowspan="2">01</td><td>1</td><td><b>R&amp;D</b></td><td>&nbsp;</td><td>5</td></tr>
<TR><TD>2<TD colspan=2>싱가포르<br>20<TD>3<script>9</script>
</table>
<table>{HEADER}<tr><td>02<td>1<td>R&amp;D<td><td>4</table>
</td></tr></table></body></html>"""


def cell(text, attributes="", note=""):
    kind = "Number" if isinstance(text, int) else "String"
    return f'<Cell {attributes}><Data ss:Type="{kind}">{text}</Data>{note}</Cell>'


NOTE = "<Comment><ss:Data>7 yesterday</ss:Data></Comment>"
WORKBOOK = f"""<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
<Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Styles><Style ss:ID="Default"/></Styles>
<Worksheet ss:Name="Notes"><Table><Row>{cell("Read me")}</Row></Table></Worksheet>
<Worksheet ss:Name="Yard"><Table><Row ss:Index="3">
{cell("block")}{cell("bay")}{cell("group", 'ss:MergeAcross="1"')}{cell("quantity")}</Row>
<Row>{cell("01", 'ss:MergeDown="1"')}{cell(1)}{cell("R&amp;D")}<Cell/>{cell(5, note=NOTE)}</Row>
<Row>{cell(2, 'ss:Index="2"')}{cell("싱가포르 20")}{cell(3, 'ss:Index="5"')}</Row>
<Row/><Row>{cell("02")}{cell(1)}{cell("<![CDATA[R&D]]>")}{cell(4, 'ss:Index="5"')}</Row>
</Table></Worksheet></Workbook>"""


@pytest.mark.parametrize(("text", "encoding"), [(PAGE, "cp949"), (WORKBOOK, "utf-8")])
def test_they_read_as_the_clean_file(tmp_path, text, encoding):
    (tmp_path / "yard.xls").write_bytes(text.encode(encoding))
    assert read_table(tmp_path / "yard.xls").yard == CLEAN


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (PAGE[: PAGE.index("<TR>")], "cut short"),
        ("<html><body>Session expired</body></html>", "holds no table"),
        (WORKBOOK.replace(">4<", ">four<"), "sheet Yard, row 7: the quantity must be a number"),
        ("<table>" + "<tr>" * 300_000, "at most 200,000 rows"),
        ('<table><tr><td colspan="999999">x</table>', "at most 2,000 columns"),
        (WORKBOOK.replace('Index="5"', 'Index="999999999"'), "at most 2,000 columns"),
    ],
    ids=range(6),
)
def test_faults_are_named(text, cause):
    with pytest.raises(InputError, match=cause):
        read_pasted(text)


@given(st.sampled_from([PAGE, WORKBOOK]), st.integers(0, 900), st.text('<>![]-/"&#9 ', max_size=6))
def test_damage_gives_a_yard_or_a_message(text, place, noise):
    with contextlib.suppress(InputError):
        assert read_pasted(text[:place] + noise + text[place + 3 :]).yard.counts
