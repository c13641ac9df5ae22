contact_limit:
  title: Endurance limit for contact stress
  description: sigma_Hlim for DIN and ISO; under lewis, the allowable Hertz stress.
  x-quantity: stress
  x-bounds: {above: 0}
  examples: [1500 MPa]
