from __future__ import annotations

from migrated.application.cleaning_module import CleaningModule
from migrated.application.prepare_module import PrepareModule
from migrated.runtime.core.host import Host
from migrated.runtime.py.py_runtime import PyRuntime


class Program:
    """The modules of one run."""

    def __init__(self, runtime: PyRuntime) -> None:
        self.runtime = runtime
        self.cleaning = CleaningModule(self, runtime)
        self.prepare = PrepareModule(self, runtime)

    @staticmethod
    def start_prepare(args: list[str]) -> int:
        runtime = PyRuntime(Host()).started_as("src/prepare.py", args)
        module = Program(runtime).prepare
        module.is_main = True
        return runtime.execute(lambda: module.run())

    @staticmethod
    def start_cleaning(args: list[str]) -> int:
        runtime = PyRuntime(Host()).started_as("src/cleaning.py", args)
        module = Program(runtime).cleaning
        module.is_main = True
        return runtime.execute(lambda: module.run())
