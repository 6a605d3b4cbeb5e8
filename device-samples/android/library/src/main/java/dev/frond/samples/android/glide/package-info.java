/** Frond files in Glide 4. Nothing outside this package needs Glide. */
package dev.frond.samples.android.glide;
