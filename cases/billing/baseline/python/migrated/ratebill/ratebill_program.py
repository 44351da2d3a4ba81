from __future__ import annotations

from decimal import Decimal
from typing import TYPE_CHECKING

from migrated.copybooks.bill import Bill
from migrated.copybooks.customer import Customer
from migrated.ratebill.tariff_table import TariffTable
from migrated.runtime.cobol.line_file import LineFile
from migrated.runtime.core import fit
from migrated.runtime.core.decimals import exact_decimals, round_to, truncate_to

if TYPE_CHECKING:
    from migrated.runtime.cobol.run_unit import RunUnit


class RatebillProgram:
    """Prices a month's energy by the customer's tariff.

    Invariant: tariffCount >= 0 and tariffCount <= 20
    Migrated from src/RATEBILL.cbl.
    """

    def __init__(self, run_unit: RunUnit) -> None:
        self._tariff_count = 0
        self._tariff_table = TariffTable.create()
        self._rebate_share = Decimal("0.25")
        self._greatest_rebate = Decimal(40)
        self._priced_energy = 0
        self._band_end = 0
        self._exact_charge = Decimal(0)
        self._customer = Customer.create()
        self._bill = Bill.create()
        self._tariff_index = 1
        self._band_index = 1
        self._tariff_file = LineFile(run_unit, "tariffs.txt", 44)
        self._tariff_line = self._tariff_file.area

    def run(self, customer: Customer, bill: Bill) -> int:
        """Runs the program, and gives its return code."""
        self._customer = customer
        self._bill = bill
        self._rate_bill()
        return 0

    def _rate_bill(self) -> None:
        if self._tariff_count == 0:
            self._load_tariffs()
        self._tariff_index = 1
        while (
            self._tariff_index <= self._tariff_count
            and self._tariff_table.compare_tariff_id(self._tariff_index, self._customer.tariff_code) != 0
        ):
            self._tariff_index += 1
        if self._tariff_index > self._tariff_count:
            self._bill.mark_unknown_tariff()
        else:
            self._apply_tariff()

    def _load_tariffs(self) -> None:
        self._tariff_file.open_input()
        self._read_tariffs()
        self._close_tariffs()

    def _read_tariffs(self) -> None:
        while self._tariff_file.read():
            self._tariff_count = (self._tariff_count + 1) % 100
            self._tariff_table.get_tariff(self._tariff_count).copy_from(self._tariff_line)
            if self._tariff_count >= 20:
                break

    def _close_tariffs(self) -> None:
        self._tariff_file.close()

    @exact_decimals
    def _apply_tariff(self) -> None:
        self._bill.mark_rated()
        self._bill.standing_charge = self._tariff_table.get_tariff(self._tariff_index).monthly_charge
        self._priced_energy = 0
        self._exact_charge = Decimal(0)
        self._band_index = 1
        while self._band_index <= 3 and self._priced_energy != self._bill.kilowatt_hours:
            self._price_band()
            self._band_index += 1
        result = round_to(self._exact_charge, 2)
        if result < 100_000:
            self._bill.energy_charge = result
        else:
            self._bill.mark_charge_too_large()
        if self._customer.is_on_low_income_plan():
            self._grant_rebate()
        self._bill.tax = round_to(
            self._tariff_table.get_tariff(self._tariff_index).tax_rate
            * (self._bill.standing_charge + self._bill.energy_charge - self._bill.rebate),
            2,
        )

    @exact_decimals
    def _price_band(self) -> None:
        self._band_end = self._tariff_table.get_tariff(self._tariff_index).get_band(self._band_index).band_limit
        if self._band_end > self._bill.kilowatt_hours:
            self._band_end = self._bill.kilowatt_hours
        self._exact_charge = fit.decimal(
            self._exact_charge
            + self._tariff_table.get_tariff(self._tariff_index).get_band(self._band_index).unit_price
            * (self._band_end - self._priced_energy),
            12,
            5,
        ).copy_abs()
        self._priced_energy = self._band_end

    @exact_decimals
    def _grant_rebate(self) -> None:
        # Fractions of a cent stay with the supplier.
        self._bill.rebate = truncate_to(self._bill.energy_charge * self._rebate_share, 2)
        if self._bill.rebate > self._greatest_rebate:
            self._bill.rebate = self._greatest_rebate
