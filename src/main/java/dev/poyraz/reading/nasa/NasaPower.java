package dev.poyraz.reading.nasa;

import dev.poyraz.platform.Refusal;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.quality.ReadSeries;
import dev.poyraz.series.store.SeriesWriter;
import java.util.List;

/** Reads POWER files, in CSV or JSON, as one series. */
public final class NasaPower {
    private NasaPower() {}

    public static boolean recognises(SourceFile file, ReadRequest request) {
        try {
            return NasaJson.recognises(file) || NasaCsv.recognises(request.sheet(file));
        } catch (Refusal noText) {
            return false;
        }
    }

    public static boolean isSourceOf(SeriesDescription series) {
        return series.credit().contains(NasaSeries.CREDIT);
    }

    public static ReadSeries read(List<SourceFile> files, ReadRequest request) {
        try (SeriesWriter writer = new SeriesWriter(request.scratch())) {
            NasaSeries series = new NasaSeries(writer, files.get(0), request);
            for (SourceFile file : files) {
                if (NasaJson.recognises(file)) {
                    new NasaJson(file, series).read();
                } else {
                    new NasaCsv(request.sheet(file), series, request).read();
                }
                if (!series.hasRecordsOf(file)) {
                    throw file.refusal(
                            ("has no records that can be read. " + request.log().firstBadLine()).strip());
                }
            }
            return series.finish();
        }
    }
}
