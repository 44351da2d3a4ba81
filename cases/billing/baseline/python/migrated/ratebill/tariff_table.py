from __future__ import annotations

from migrated.ratebill.tariff import Tariff
from migrated.runtime.core.storage import Storage


class TariffTable(Storage):
    """Migrated from src/RATEBILL.cbl."""

    def __init__(self, storage: Storage) -> None:
        super().__init__(storage.bytes, storage.offset, 880)

    @staticmethod
    def create() -> TariffTable:
        created = TariffTable(Storage.blank(880))
        created.set_initial_values()
        return created

    def get_tariff(self, index: int) -> Tariff:
        return Tariff.over(self.window((index - 1) * 44, 44))

    def set_initial_values(self) -> None:
        for index in range(1, 21):
            self.get_tariff(index).set_initial_values()

    def compare_tariff_id(self, index: int, text: str) -> int:
        """Negative, zero or positive, as the tariffId at the index comes before, with or after the text."""
        return self.compare_text((index - 1) * 44, 2, text)
