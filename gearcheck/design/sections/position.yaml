title: Position along the shaft
description: From any origin; of a gear, the middle of its face.
x-quantity: length
x-bounds: {}
examples: [60 mm]
