package io.lexicat.serve.http;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;

/**
 * Tells whether a client has closed its connection. The JDK's server shows that only to a writer,
 * so this needs its package to be opened, as the launcher does. Otherwise no client seems gone.
 */
final class Peer {
  private Peer() {}

  /** Reads nothing, and may be called only while no one else uses the connection. */
  static boolean hasGone(HttpExchange exchange) {
    try {
      var channel = (SocketChannel) field(field(field(exchange, "impl"), "connection"), "chan");
      try (Selector selector = Selector.open()) {
        channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
        return selector.selectNow() > 0 && channel.socket().getInputStream().available() == 0;
      } finally {
        channel.configureBlocking(true);
      }
    } catch (ReflectiveOperationException | InaccessibleObjectException closedPackage) {
      return false;
    } catch (IOException reset) {
      return true;
    }
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }
}
