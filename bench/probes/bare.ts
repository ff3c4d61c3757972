// An empty module: what Node takes to start with no help from us.
export {};
