// Opens the document as a reader would, and leaves it open.
System.properties.put('held', new FileInputStream('a.mortise'))
