package dev.poyraz.platform;

/** How large input may be, beyond the size of an upload, which is a setting. All lie far above real use, and are checked before the work that they guard. */
public final class Limits {
    public static final long UNPACKED_BYTES = 8L << 30;

    /** Real tables pack about 5 to 30 times. */
    public static final int PACKING_RATIO = 200;

    /** In one upload or archive, and so in one reading. */
    public static final int FILES = 2000;

    /** A hundred turbines with a file a day need 365,300 in ten years. Removed files count too. */
    public static final int FILES_OF_A_DATASET = 500_000;

    public static final int COLUMNS = 2000;
    public static final int LINE_CHARACTERS = 1_000_000;
    public static final int UNITS = 20_000;

    /** Analyses hold one site or turbine in memory at a time. */
    public static final int RECORDS_OF_A_UNIT = 20_000_000;

    private Limits() {}
}
