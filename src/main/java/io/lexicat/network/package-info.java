/** Networks that Python trains and ONNX Runtime runs: their files, inputs and outputs. */
package io.lexicat.network;
