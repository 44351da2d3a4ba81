package migrated.checkrdg;

import migrated.runtime.core.Fit;

/** Migrated from src/CHECKRDG.cbl. */
public final class Given {
    private String givenDistrict = "  ";
    private String givenAccount = " ".repeat(7);
    private String givenMeter = " ".repeat(6);
    private String givenKind = " ";
    private String givenPayment = " ".repeat(9);

    public String getGivenDistrict() {
        return givenDistrict;
    }

    public void setGivenDistrict(String value) {
        givenDistrict = Fit.text(value, 2);
    }

    public String getGivenAccount() {
        return givenAccount;
    }

    public void setGivenAccount(String value) {
        givenAccount = Fit.text(value, 7);
    }

    public String getGivenMeter() {
        return givenMeter;
    }

    public void setGivenMeter(String value) {
        givenMeter = Fit.text(value, 6);
    }

    public String getGivenKind() {
        return givenKind;
    }

    public void setGivenKind(String value) {
        givenKind = Fit.text(value, 1);
    }

    public String getGivenPayment() {
        return givenPayment;
    }

    public void setGivenPayment(String value) {
        givenPayment = Fit.text(value, 9);
    }

    public void clear() {
        setGivenDistrict("");
        setGivenAccount("");
        setGivenMeter("");
        setGivenKind("");
        setGivenPayment("");
    }
}
