package dev.poyraz.dataset.nasa;

import dev.poyraz.dataset.read.ReadingLog;
import dev.poyraz.dataset.read.Sheet;
import dev.poyraz.dataset.read.SourceFile;
import dev.poyraz.dataset.read.TextSheet;
import dev.poyraz.dataset.store.SeriesWriter;
import dev.poyraz.dataset.store.StoredSeries;
import java.nio.file.Path;
import java.util.List;

/** Reads POWER files, in CSV or JSON, as one series. */
public final class NasaPower {
    private NasaPower() {}

    /** Leaves the Parquet file in the scratch folder. */
    public static StoredSeries read(List<SourceFile> files, Path scratch, ReadingLog log) {
        try (SeriesWriter writer = new SeriesWriter(scratch)) {
            NasaSeries series = new NasaSeries(writer, log);
            for (SourceFile file : files) {
                if (NasaJson.recognises(file)) {
                    new NasaJson(file, series).read();
                } else {
                    new NasaCsv(table(file), series, log).read();
                }
                if (!series.hasRecordsOf(file)) {
                    throw file.refusal(("has no records that can be read. " + log.firstBadLine()).strip());
                }
            }
            return series.finish();
        }
    }

    private static Sheet table(SourceFile file) {
        Sheet sheet = TextSheet.of(file);
        if (!NasaCsv.recognises(sheet)) {
            throw file.refusal("is not a NASA POWER file: it has no row of column names such as YEAR,MO,DY or"
                    + " PARAMETER,YEAR,JAN. If it is a power curve, upload it as one.");
        }
        return sheet;
    }
}
