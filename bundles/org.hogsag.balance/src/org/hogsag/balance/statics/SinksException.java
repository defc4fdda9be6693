package org.hogsag.balance.statics;

import org.hogsag.core.InputException;

/** No waterline carries the weights. */
public final class SinksException extends InputException {
  private static final long serialVersionUID = 1L;

  SinksException(String cause) {
    super("the ship sinks" + cause);
  }
}
