"""Tables written as terminals and spreadsheets write them."""

import csv
import io

import xlsxwriter
from stdnum import iso6346

EXPORT_HEADER = ["Unit Nbr", "Position", "POD", "Type ISO", "Weight (kg)", "Category"]


def container_number(serial):
    number = f"TSTU{serial:06d}"
    return number + iso6346.calc_check_digit(number)


def export_rows(count):
    """A header, and so many containers in slots of their own."""
    yield EXPORT_HEADER
    for n in range(count):
        position = f"A{n // 1200}-{n // 30 % 40 + 1:02d}-{n // 5 % 6 + 1:02d}-{n % 5 + 1}"
        port, code = ("SGSIN", "HKHKG", "NLRTM")[n % 3], ("22G1", "45G1", "4532", "42G1")[n % 4]
        yield [container_number(n), position, port, code, 4000 + n * 7 % 26_000, "Export"]


def csv_text(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


def write_xlsx(path, hidden=(), **sheets):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)
            if name in hidden:
                sheet.hide()
    return path
