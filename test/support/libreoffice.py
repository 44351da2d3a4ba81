"""Opens a workbook in headless LibreOffice, runs macros in VBA mode, and prints its cells as JSON.

    python3 test/support/libreoffice.py BOOK [MODULE.MACRO]... [--save COPY.xls|.xlsm|.xlsx]

The JSON maps each sheet to its cells that are not empty: {"Bonds": {"A1": "Coupon", "B1": 0.05}}. Dates and Booleans
are numbers. It needs a Python with the module uno (Debian: python3-uno). LibreOffice ends a macro at an unhandled error
without a word, so check that the last cell that it writes is there.
"""

import argparse
import json
import os
import subprocess
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import DisposedException

FILTERS = {".xls": "MS Excel 97", ".xlsm": "Calc MS Excel 2007 VBA XML", ".xlsx": "Calc MS Excel 2007 XML"}
ALWAYS_EXECUTE = 4
VALUES_TEXTS_AND_FORMULAS = 1 | 2 | 4 | 16


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(600):
        try:
            context = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        except NoConnectException:
            time.sleep(0.2)
    raise SystemExit("LibreOffice did not start")


@contextmanager
def office():
    """A LibreOffice of our own, with a new profile."""
    with tempfile.TemporaryDirectory() as profile:
        pipe = f"amdre{os.getpid()}"
        options = ["--headless", "--norestore", f"--accept=pipe,name={pipe};urp;"]
        process = subprocess.Popen(["soffice", f"-env:UserInstallation={Path(profile).as_uri()}", *options])
        desktop = connect(pipe)
        try:
            yield desktop
        finally:
            try:
                desktop.terminate()
            except DisposedException:
                pass
            process.wait()


def cells_of(sheet):
    found = {}
    for cell in sheet.queryContentCells(VALUES_TEXTS_AND_FORMULAS).Cells:
        value = cell.String if cell.getError() else cell.DataArray[0][0]
        address = cell.AbsoluteName.rsplit(".", 1)[1].replace("$", "")
        found[address] = value
    return found


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("book", type=Path)
    parser.add_argument("macros", nargs="*")
    parser.add_argument("--save", type=Path, action="append", default=[])
    args = parser.parse_args()
    with office() as desktop:
        options = properties(MacroExecutionMode=ALWAYS_EXECUTE)
        book = desktop.loadComponentFromURL(args.book.resolve().as_uri(), "_blank", 0, options)
        if book is None:
            raise SystemExit(f"LibreOffice cannot open {args.book}")
        for macro in args.macros:
            address = f"vnd.sun.star.script:VBAProject.{macro}?language=Basic&location=document"
            book.getScriptProvider().getScript(address).invoke((), (), ())
        for copy in args.save:
            book.storeToURL(copy.resolve().as_uri(), properties(FilterName=FILTERS[copy.suffix]))
        print(json.dumps({sheet.Name: cells_of(sheet) for sheet in book.Sheets}, indent=2))
        book.close(True)


if __name__ == "__main__":
    main()
