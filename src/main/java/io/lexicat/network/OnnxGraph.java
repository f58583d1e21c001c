package io.lexicat.network;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import io.lexicat.base.Faults;
import io.lexicat.base.LexicatException;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A graph with one matrix in and one out, which ONNX Runtime runs on the calling thread. It is
 * opened when first needed, and stays open while the JVM runs. Thread-safe.
 */
final class OnnxGraph {

  private static final String INPUT = "input";

  /** Leaving the JVM during a native call can crash it, so the JVM waits for this lock. */
  private static final ReadWriteLock CALLS = new ReentrantReadWriteLock();

  private static final int LONGEST_EXIT_SECONDS = 30;

  /** Inputs go through these, since a new direct buffer lasts until the heap is collected. */
  private static final Deque<ByteBuffer> BUFFERS = new ConcurrentLinkedDeque<>();

  /** Only the first try tells why a native library does not load, so its outcome is kept. */
  private static @Nullable Supplier<OrtEnvironment> started;

  private final String model;
  private byte[] definition;
  private @Nullable OrtSession session;

  @FunctionalInterface
  private interface Call<T> {
    T run() throws OrtException;
  }

  @FunctionalInterface
  private interface Input {
    OnnxTensor in(ByteBuffer buffer, long[] shape) throws OrtException;
  }

  /** Takes what messages call the model, and the graph in ONNX's format. */
  OnnxGraph(String model, byte[] definition) {
    this.model = model;
    this.definition = definition;
  }

  /** Starts the runtime, or throws a {@link MissingRuntimeException}. */
  static synchronized OrtEnvironment environment() {
    if (started == null) {
      started = start();
    }
    return started.get();
  }

  private static Supplier<OrtEnvironment> start() {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> CALLS.writeLock().lock()));
      OrtEnvironment environment =
          OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL, "lexicat");
      environment.setTelemetry(false);
      removeUnpackedLibraries();
      return () -> environment;
    } catch (OrtException | RuntimeException | LinkageError e) {
      return () -> {
        throw new MissingRuntimeException(e);
      };
    }
  }

  /**
   * The runtime unpacks its libraries into a new folder, which it never removes and does not name.
   * Loaded libraries need no file, except on Windows, where they cannot be deleted.
   */
  private static void removeUnpackedLibraries() {
    try {
      Field folder = Class.forName("ai.onnxruntime.OnnxRuntime").getDeclaredField("tempDirectory");
      folder.setAccessible(true);
      if (folder.get(null) instanceof Path unpacked) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(unpacked)) {
          for (Path file : files) {
            Files.delete(file);
          }
        }
        Files.delete(unpacked);
      }
    } catch (ReflectiveOperationException | IOException | InaccessibleObjectException stays) {
      LoggerFactory.getLogger(OnnxGraph.class).debug("the runtime's folder stays", stays);
    }
  }

  /** Opens the graph now, so that a fault shows before any work. */
  void open() {
    guarded(this::session);
  }

  /** Runs on a matrix that is given row by row, and returns the result likewise. */
  float[] run(int[] matrix, int rows) {
    return run(
        rows,
        matrix.length,
        (buffer, shape) ->
            OnnxTensor.createTensor(environment(), buffer.asIntBuffer().put(matrix).flip(), shape));
  }

  float[] run(Matrix matrix) {
    return run(
        matrix.rows(),
        matrix.rows() * matrix.width(),
        (buffer, shape) ->
            OnnxTensor.createTensor(
                environment(), matrix.putInto(buffer.asFloatBuffer()).flip(), shape));
  }

  private float[] run(int rows, int size, Input input) {
    ByteBuffer idle = BUFFERS.poll();
    ByteBuffer buffer =
        idle != null && idle.capacity() >= size * Float.BYTES
            ? idle
            : ByteBuffer.allocateDirect(2 * size * Float.BYTES).order(ByteOrder.nativeOrder());
    try {
      return guarded(
          () -> {
            try (OnnxTensor tensor = input.in(buffer, new long[] {rows, size / rows});
                OrtSession.Result result = session().run(Map.of(INPUT, tensor))) {
              return ((OnnxTensor) result.get(0)).getFloatBuffer().array();
            }
          });
    } finally {
      BUFFERS.push(buffer);
    }
  }

  private synchronized OrtSession session() throws OrtException {
    if (session == null) {
      OrtEnvironment environment = environment();
      try (var options = new OrtSession.SessionOptions()) {
        options.setIntraOpNumThreads(1);
        // The graphs are written with fused operators, and a plan is kept for each input's shape.
        options.setOptimizationLevel(OrtSession.SessionOptions.OptLevel.NO_OPT);
        options.setMemoryPatternOptimization(false);
        session = environment.createSession(definition, options);
        definition = new byte[0];
      }
    }
    return session;
  }

  private <T> T guarded(Call<T> call) {
    try {
      // A worker that comes while the JVM exits waits to be ended, and reports no failure.
      if (!CALLS.readLock().tryLock(LONGEST_EXIT_SECONDS, TimeUnit.SECONDS)) {
        throw new LexicatException(model + ": the JVM is exiting; finish parsing before that");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LexicatException(model + ": the thread was interrupted", e);
    }
    try {
      return call.run();
    } catch (OrtException e) {
      throw new LexicatException(
          model
              + ": the network cannot run ("
              + Faults.oneLine(String.valueOf(e.getMessage()))
              + "); restore the file or train it again",
          e);
    } finally {
      CALLS.readLock().unlock();
    }
  }
}
