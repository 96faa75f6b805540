package dev.kleene.cli.resident;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.kleene.cli.command.Caller;
import dev.kleene.cli.command.SystemText;
import dev.kleene.cli.resident.Connection.Frame;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * A client's standard streams. An anonymous pipe, or a file to be read, is opened anew through
 * /proc, which spares a copy. Anything else has state that only the client's own descriptor shares,
 * such as an offset or a controlling terminal, so the client reads or writes it on request.
 */
final class ClientStreams implements Closeable {
  private final Connection connection;
  private final long startOffset;
  private final List<Relay> relays = List.of(new Relay(0), new Relay(1), new Relay(2));
  private final ByteChannel[] channels = relays.toArray(new ByteChannel[0]);
  private final @Nullable FileInputStream file;

  /**
   * @throws IOException if standard input is a file that only the client can read
   */
  ClientStreams(SearchRequest request, Caller client, Connection connection) throws IOException {
    this.connection = connection;
    startOffset = request.offset();
    file = request.readsFile() ? new FileInputStream(client.descriptor(0).toFile()) : null;
    try {
      if (file != null) {
        file.getChannel().position(startOffset);
      }
    } catch (IOException | IllegalArgumentException e) {
      close();
      throw new IOException(e);
    }
    for (int i = 0; i < channels.length; i++) {
      try {
        if (request.isPipe(i)) {
          channels[i] = FileChannel.open(client.descriptor(i), i == 0 ? READ : WRITE);
        }
      } catch (IOException e) {
        // Another user made the pipe, so it is relayed.
      }
    }
  }

  InputStream in() {
    if (file != null) {
      return file;
    }
    // The JDK's own adapters ask a file channel for its position, which a pipe has not.
    return new InputStream() {
      @Override
      public int read(byte[] bytes, int from, int length) throws IOException {
        int most = Math.min(length, Connection.LONGEST_TRANSFER);
        return most == 0 ? 0 : channels[0].read(ByteBuffer.wrap(bytes, from, most));
      }

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
      }
    };
  }

  OutputStream out(int descriptor) {
    return new OutputStream() {
      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        for (int at = from, end = from + length; at < end; ) {
          int most = Math.min(end - at, Connection.LONGEST_TRANSFER);
          at += channels[descriptor].write(ByteBuffer.wrap(bytes, at, most));
        }
      }

      @Override
      public void write(int b) throws IOException {
        write(new byte[] {(byte) b});
      }
    };
  }

  /** Hands a client's reply to the thread that is waiting for it. */
  void deliver(Frame reply) {
    char first = reply.kind() >= Connection.FAILED ? Connection.FAILED : Connection.TRANSFER;
    relays.get(reply.kind() - first).replies.add(reply);
  }

  /**
   * Moves the client's descriptor only if the search moved ours, since others may be reading it.
   */
  void returnOffset() throws IOException {
    long offset = file == null ? startOffset : file.getChannel().position();
    if (offset != startOffset) {
      connection.send(Connection.SEEK, offset);
    }
  }

  /** Also wakes any thread that is blocked on a pipe. */
  @Override
  public void close() throws IOException {
    for (ByteChannel channel : channels) {
      channel.close();
    }
    if (file != null) {
      file.close();
    }
  }

  /** A descriptor that the client works for us. Each call waits for its outcome. */
  private final class Relay implements ByteChannel {
    private final int descriptor;
    private final BlockingQueue<Frame> replies = new LinkedBlockingQueue<>();

    Relay(int descriptor) {
      this.descriptor = descriptor;
    }

    @Override
    public synchronized int read(ByteBuffer into) throws IOException {
      connection.send(Connection.TRANSFER + descriptor, into.remaining());
      byte[] bytes = awaitReply();
      into.put(bytes);
      return bytes.length == 0 ? -1 : bytes.length;
    }

    @Override
    public synchronized int write(ByteBuffer bytes) throws IOException {
      int length = bytes.remaining();
      connection.send(Connection.TRANSFER + descriptor, bytes);
      awaitReply();
      return length;
    }

    private byte[] awaitReply() throws IOException {
      try {
        Frame reply = replies.take();
        if (reply.kind() >= Connection.FAILED) {
          throw new IOException(SystemText.decode(reply.bytes(), 0, reply.bytes().length));
        }
        return reply.bytes();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
    }

    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public void close() {}
  }
}
