package org.coinledger.sqlite;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;

/**
 * A new value for a cell. An entry of a list is only ever added where it is absent, and removed
 * where it is present.
 */
@SuppressWarnings("ArrayRecordComponent") // Changes are never compared.
record Change(Address address, byte[] value) {
  /** Both are known by their identity. */
  static final byte[] REMOVED = new byte[0];

  static final byte[] LISTED = new byte[0];

  boolean removes() {
    return value == REMOVED;
  }

  static byte[] encode(List<Change> changes) {
    Bytes out = new Bytes(100 * changes.size());
    for (Change change : changes) {
      byte[] address = change.address.bytes();
      out.addVarint(address.length).addVarint(change.address.listLength()).add(address);
      out.addVarint(change.removes() ? 0 : change.value.length + 1L).add(change.value);
    }
    return out.toArray();
  }

  static void decode(byte[] encoded, Consumer<Change> visitor) {
    ByteBuffer in = ByteBuffer.wrap(encoded);
    while (in.hasRemaining()) {
      byte[] address = new byte[(int) Bytes.readVarint(in)];
      int listLength = (int) Bytes.readVarint(in);
      in.get(address);
      int length = (int) Bytes.readVarint(in) - 1;
      byte[] value = length < 0 ? REMOVED : length == 0 ? LISTED : new byte[length];
      in.get(value);
      visitor.accept(new Change(new Address(address, listLength), value));
    }
  }
}
