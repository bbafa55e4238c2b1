title: The Fenlight Compendium
