package org.hogsag.example.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The host's own model: a box with flat bars all round. It knows nothing of Hogsag. */
public final class Pontoon {
  /** Everything but the plate thickness, which can be changed. */
  public record Design(
      double breadthM,
      double depthM,
      double frameSpacingM,
      double barSpacingM,
      double barHeightMm,
      double yieldMpa) {}

  /** What a pontoon that carries oil at sea has besides. Its tanks are of equal length. */
  public record Service(double lengthM, double draughtM, double blockCoefficient, int tanks) {}

  private final String name;
  private final Design design;
  private final List<Runnable> listeners = new ArrayList<>();
  private double thicknessMm;
  private Optional<Service> service = Optional.empty();

  public Pontoon(String name, Design design, double thicknessMm) {
    this.name = name;
    this.design = design;
    this.thicknessMm = thicknessMm;
  }

  public Pontoon(String name, Design design, double thicknessMm, Service service) {
    this(name, design, thicknessMm);
    this.service = Optional.of(service);
  }

  public Optional<Service> service() {
    return service;
  }

  public String name() {
    return name;
  }

  public Design design() {
    return design;
  }

  /** Of the plating and of the bars. */
  public double thicknessMm() {
    return thicknessMm;
  }

  public void setThicknessMm(double thicknessMm) {
    this.thicknessMm = thicknessMm;
    listeners.forEach(Runnable::run);
  }

  public void onChange(Consumer<Pontoon> listener) {
    listeners.add(() -> listener.accept(this));
  }

  @Override
  public String toString() {
    return name;
  }
}
