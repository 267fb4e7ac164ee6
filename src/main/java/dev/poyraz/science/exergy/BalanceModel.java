package dev.poyraz.science.exergy;

/** The exergy balance of one record of wind at hub height. */
public interface BalanceModel {
    Balance at(double speedMs, double density);
}
