package dev.poyraz.series.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Holds records between reading and sorting: in memory while they are few, then in a scratch file. */
final class Staging implements Closeable {
    private final FileChannel file;
    private final int valuesInMemory;
    private final List<Block> unspilled = new ArrayList<>();
    private int held;

    Staging(Path scratch, int valuesInMemory) throws IOException {
        this.valuesInMemory = valuesInMemory;
        this.file = FileChannel.open(
                scratch.resolve("staging"),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    Block block(int width, int expectedRows) {
        Block block = new Block(width, expectedRows);
        unspilled.add(block);
        return block;
    }

    void added(int values) {
        held += values;
        if (held < valuesInMemory) {
            return;
        }
        try {
            for (Block block : unspilled) {
                block.spill(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        unspilled.clear();
        held = 0;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
