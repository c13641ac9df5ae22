description: The least safety factors.
type: object
additionalProperties: false
properties:
  SF:
    title: Least bending safety factor
    description: The least safety against tooth breakage. Default 1.
    x-quantity: number
    x-bounds: {above: 0}
    examples: [1.5]
  SH:
    title: Least pitting safety factor
    description: The least safety against pitting, on stress. Default 1.
    x-quantity: number
    x-bounds: {above: 0}
    examples: [1.2]
