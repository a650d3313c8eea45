startTables(document);
