package org.hogsag.fe.mesh;

import java.util.function.Supplier;

/**
 * One linear static case.
 *
 * @param id unique in a job; names the case's files
 * @param loads called when the case is written, perhaps on another thread, so that hundreds of
 *     cases need not be held
 */
public record LoadStep(String id, String title, Supplier<Loads> loads) {}
