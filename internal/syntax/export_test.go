package syntax

var FlattenBy, CanReadDirectly = flatten, canReadDirectly
