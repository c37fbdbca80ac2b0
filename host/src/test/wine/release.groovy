// Closes the file that hold.groovy has opened, once a save is waiting for it.
Thread.startDaemon {
  def isWaiting = { stack ->
    stack.any { it.className.endsWith('BusyFiles') } && stack.any { it.methodName == 'parkNanos' }
  }
  while (!Thread.allStackTraces.values().any(isWaiting)) {
    Thread.yield()
  }
  System.properties.remove('held').close()
}
