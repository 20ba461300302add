"""The sheets on a printer."""

from PySide6.QtPrintSupport import QPrinter

from scload_core.reports import Content
from scload_gui.base.background import OnProgress
from scload_gui.sheets.page import page_size
from scload_gui.sheets.pdf import paint_pages
from scload_gui.sheets.typeset import typeset


def printer_for(content: Content, name: str) -> QPrinter:
    """The default printer, set up for the sheets. `name` is the job's, and a file's by default."""
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(name)
    printer.setPageSize(page_size(content.options.paper))
    printer.setFullPage(True)  # the pages have margins of their own
    return printer


def print_sheets(printer: QPrinter, content: Content, on_progress: OnProgress) -> int:
    """Print the pages, order and copies asked for in the print dialog; return how many pages."""
    asked = printer.pageRanges()
    numbered = enumerate(typeset(content), start=1)
    pages = [page for number, page in numbered if asked.isEmpty() or asked.contains(number)]
    if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
        pages.reverse()
    if not printer.supportsMultipleCopies():
        pages *= printer.copyCount()

    def report_or_abort(done: int, count: int) -> None:
        try:
            on_progress(done, count)
        except Exception:
            printer.abort()
            raise

    paint_pages(printer, pages, content.options.paper, report_or_abort)
    return len(pages)
