/**
 * Internal: the text formats of scenes. {@code SceneText} picks the reader for a text, which gives
 * a {@code SceneModel}.
 */
@NullMarked
package dev.frond.encoder.internal.scene.format;

import org.jspecify.annotations.NullMarked;
