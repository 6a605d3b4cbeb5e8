/** Frond files as Android bitmaps. Start at {@link dev.frond.samples.android.BitmapDecoder}. */
package dev.frond.samples.android;
