package org.hogsag.api;

/**
 * The steel of a shell element.
 *
 * @param name becomes that of the plate in a cut section
 * @param thicknessMm net
 */
public record Plating(String name, double thicknessMm, double yieldMpa) {
  public Plating {
    Inputs.requirePositive("The thickness and yield stress of " + name, thicknessMm, yieldMpa);
  }
}
