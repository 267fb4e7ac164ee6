package dev.poyraz.dataset;

import dev.poyraz.dataset.curve.CurveTable;
import dev.poyraz.dataset.nasa.NasaPower;
import dev.poyraz.dataset.read.ReadingLog;
import dev.poyraz.dataset.read.SourceFile;
import dev.poyraz.dataset.read.TextSheet;
import dev.poyraz.dataset.store.StoredSeries;
import dev.poyraz.platform.DurableFiles;
import dev.poyraz.platform.Refusal;
import dev.poyraz.science.turbine.PowerCurve;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Gives a data set's files to the reader for their kind. */
final class DatasetReader {
    private DatasetReader() {}

    static Reading read(DatasetState state, Path scratch) throws IOException {
        List<SourceFile> files = state.version().upload().files().stream()
                .map(original -> original.in(state.folder()))
                .toList();
        ReadingLog log = new ReadingLog();
        return switch (state.dataset().kind) {
            case CLIMATE -> {
                StoredSeries series = NasaPower.read(files, scratch, log);
                DurableFiles.move(series.file(), state.version().seriesFile(state.folder()));
                yield new Reading(log.warnings(), log.badLines(), series.description(), null);
            }
            case POWER_CURVE -> {
                if (files.size() > 1) {
                    throw Refusal.invalid("A power curve is one file, but " + files.size()
                            + " were sent. Upload them one at a time.");
                }
                List<PowerCurve.Point> curve = CurveTable.read(TextSheet.of(files.get(0)), log);
                yield new Reading(log.warnings(), log.badLines(), null, curve);
            }
        };
    }
}
