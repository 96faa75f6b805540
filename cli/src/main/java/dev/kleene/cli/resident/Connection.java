package dev.kleene.cli.resident;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/**
 * One client's socket. Every frame starts with a kind, of one byte, and a big-endian number, of
 * eight. In the client's frames the number counts the bytes that follow.
 *
 * <p>The client opens with {@link #REQUEST}. It is answered by {@link #DECLINE} or {@link #ACCEPT},
 * and only after its {@link #GO} is anything read or written for it, so until then it may give up
 * and search by itself. Then the server sends {@link #TRANSFER} as needed, and last {@link #EXIT}.
 * The client cancels by hanging up. The other end is {@code client.c}.
 */
final class Connection {
  /** A {@link SearchRequest}. */
  static final char REQUEST = 'R';

  static final char ACCEPT = 'A';
  static final char DECLINE = 'D';
  static final char GO = 'G';

  /**
   * Plus a descriptor: read at most so many bytes from 0, or write those that follow to 1 or 2. The
   * reply is of the same kind, and holds what was read.
   */
  static final char TRANSFER = '0';

  /** Plus a descriptor: the reply to a transfer that failed, with the system's words for why. */
  static final char FAILED = 'a';

  /** Leave standard input at this offset. */
  static final char SEEK = 'S';

  /** Exit with this status. */
  static final char EXIT = 'X';

  /** In place of a request. The answer, of the same kind, holds a line for the user. */
  static final char STATUS = '?';

  /** As {@link #STATUS}, but the server retires, and the connection ends when its JVM does. */
  static final char STOP = 'Q';

  /** The most bytes in one transfer, which is the size of the client's buffer. */
  static final int LONGEST_TRANSFER = 128 << 10;

  private static final int HEADER = 1 + Long.BYTES;
  private static final int LONGEST_FRAME = 64 << 20;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Frame(char kind, byte[] bytes) {}

  private final SocketChannel socket;

  Connection(SocketChannel socket) {
    this.socket = socket;
  }

  /** For one thread at a time. */
  Frame receive() throws IOException {
    ByteBuffer header = read(HEADER);
    long length = header.getLong(1);
    if (length < 0 || length > LONGEST_FRAME) {
      throw new IOException("not a frame");
    }
    return new Frame((char) header.get(0), read((int) length).array());
  }

  private ByteBuffer read(int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (socket.read(bytes) < 0) {
        throw new EOFException();
      }
    }
    return bytes;
  }

  void send(int kind, long number) throws IOException {
    write(kind, number, ByteBuffer.allocate(0));
  }

  void send(int kind, ByteBuffer bytes) throws IOException {
    write(kind, bytes.remaining(), bytes);
  }

  private synchronized void write(int kind, long number, ByteBuffer bytes) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(HEADER).put((byte) kind).putLong(number).flip();
    ByteBuffer[] frame = {header, bytes};
    while (header.hasRemaining() || bytes.hasRemaining()) {
      socket.write(frame);
    }
  }

  void hangUp() {
    try {
      socket.close();
    } catch (IOException e) {
      // It is closed all the same.
    }
  }
}
