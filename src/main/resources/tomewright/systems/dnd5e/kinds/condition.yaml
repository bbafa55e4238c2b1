plural: conditions
