package dev.kleene.cli.search.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An open file or stream: the one place where compression and encodings are undone. */
public final class Input implements Closeable {
  private static final int HEAD_START = 1 << 20;

  private final InputStream raw;

  /** Null if the stream is borrowed. */
  private final @Nullable Path path;

  private final long size;
  private final ReadOptions options;
  private @Nullable FileChannel channel;
  private long origin;
  private @Nullable Unpacker unpacker;
  private int layers;
  private boolean isVerbatim = true;
  private boolean hasKnownEncoding;
  private @Nullable String suspectedEncoding;
  private @Nullable Blocks blocks;

  private Input(InputStream raw, @Nullable Path path, long size, ReadOptions options) {
    this.raw = raw;
    this.path = path;
    this.size = size;
    this.options = options;
  }

  /** Opens a file, given its size if it is a regular one and else -1. */
  public static Input of(Path path, long size, ReadOptions options) throws IOException {
    NativeFile file = size < 0 ? null : NativeFile.open(path, size);
    if (file != null) {
      return new Input(file, path, size, options);
    }
    FileChannel channel = LongPaths.open(path);
    Input input = new Input(Channels.newInputStream(channel), path, size, options);
    input.channel = channel;
    return input;
  }

  /** Borrows a stream, given its size if it is a regular file and else -1. */
  public static Input of(InputStream in, long size, ReadOptions options) throws IOException {
    Input input = new Input(in, null, in instanceof FileInputStream ? size : -1, options);
    input.origin = input.size < 0 ? 0 : input.channel().position();
    return input;
  }

  /** Notes how many compressions and archives lie round this input. */
  public Input within(int outerLayers) {
    layers = outerLayers;
    return this;
  }

  /** Reads the next block, on this thread alone. */
  public void next(Block block) throws IOException {
    Blocks source = blocks(block);
    source.claim(block);
    source.fill(block);
  }

  /** The best source of the remaining blocks. The first call reads ahead into {@code next}. */
  public Blocks blocks(Block next) throws IOException {
    if (blocks == null) {
      next.clear();
      blocks = start(next.bytes);
    } else if (isSeekable() && blocks instanceof StreamBlocks stream && isPastHead()) {
      PositionalReader file =
          raw instanceof NativeFile own ? own : new PositionalReader.OfChannel(channel());
      blocks = new FileBlocks(file, origin, stream.offset(), options);
    }
    return blocks;
  }

  /** Whether enough has been read that more elaborate ways of reading may pay. */
  public boolean isPastHead() {
    return blocks instanceof StreamBlocks stream
        ? stream.bytesRead() >= HEAD_START
        : blocks != null;
  }

  private Blocks start(byte[] head) throws IOException {
    List<Signature> marks = options.readsMarks() ? Signature.BYTE_ORDER_MARKS : List.of();
    InputStream in = raw;
    if (options.decompresses()) {
      unpacker = new Unpacker(layers);
      in = unpacker.open(raw, size > 0 ? path : null, head);
      isVerbatim = !unpacker.hasUnpacked();
    }
    int length = Signature.readHead(in, head, marks);
    Signature mark = Signature.find(head, length, marks);
    int from = mark == null ? 0 : mark.magic().length();
    Charset encoding = mark == null ? options.encoding() : Charset.forName(mark.format());
    hasKnownEncoding = encoding != null;
    if (encoding != null && !encoding.equals(UTF_8)) {
      in = new Transcoder(new PrefixedInputStream(head, from, length, in), encoding);
      isVerbatim = false;
      from = 0;
      length = Signature.readHead(in, head, List.of());
    } else if (encoding == null && options.readsMarks() && options.terminator() != 0) {
      suspectedEncoding = UnmarkedUtf16.guess(head, length);
    }
    return new StreamBlocks(in, head, from, length, isVerbatim ? size - origin : -1, options);
  }

  /** Once a block has been read: the archive that the input is, if it is one. */
  public @Nullable Archive archive() {
    return unpacker == null ? null : unpacker.archive();
  }

  /** How many compressions and archives lie round the text, or round the archive's members. */
  public int layers() {
    return unpacker == null ? layers : unpacker.layers();
  }

  /** Once all has been searched, throws the fault that ended compressed input, if one did. */
  public void checkEnd() throws IOException {
    if (unpacker != null) {
      unpacker.checkEnd();
    }
  }

  /** Whether a mark or an option has said what the encoding is. */
  public boolean hasKnownEncoding() {
    return hasKnownEncoding;
  }

  /** The UTF-16 that the input seems to be in, though it has no mark to say so. */
  public @Nullable String suspectedEncoding() {
    return suspectedEncoding;
  }

  /** Whether offsets are positions in a regular file. */
  public boolean isSeekable() {
    return size > 0 && isVerbatim;
  }

  /** Leaves a shared descriptor at an offset, for the program that reads it next. */
  public void seek(long offset) throws IOException {
    if (isSeekable()) {
      channel().position(origin + offset);
    }
  }

  /** Leaves a shared descriptor at its end, so that whoever writes to it is not cut off. */
  public void skipToEnd(Block scratch) throws IOException {
    if (size > 0) {
      channel().position(channel().size());
      return;
    }
    while (raw.read(scratch.bytes, 0, Block.READ) >= 0) {
      // Discarded.
    }
  }

  private FileChannel channel() {
    return channel != null ? channel : ((FileInputStream) raw).getChannel();
  }

  @Override
  public void close() throws IOException {
    try {
      if (unpacker != null) {
        unpacker.close();
      }
    } finally {
      if (path != null) {
        raw.close();
      }
    }
  }
}
