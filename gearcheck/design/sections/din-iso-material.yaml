contact_limit:
  title: Endurance limit for contact stress
  description: sigma_Hlim for DIN and ISO; under lewis, the allowable Hertz stress.
  x-quantity: stress
  x-bounds: {above: 0}
  examples: [1500 MPa]
bending_limit:
  title: Endurance limit for bending stress
  description: sigma_Flim for DIN and ISO, which is half of sigma_FE. Default by ISO 6336-5.
  x-quantity: stress
  x-bounds: {above: 0}
  examples: [430 MPa]
quality:
  title: Material quality
  description: The material quality of ISO 6336-5. Default MQ.
  enum: [ML, MQ, ME]
alloyed:
  title: Alloy steel
  description: Whether a through-hardened steel is alloyed, for ISO 6336-5. Default false.
  type: boolean
cast:
  title: Cast steel
  description: Whether a steel is cast, not wrought, for DIN and ISO. Default false.
  type: boolean
core:
  title: Class of core hardness
  description: >-
    The core of a carburized MQ steel. low is at least 25 HRC; medium also has a Jominy hardness of
    28 HRC at 12 mm; high is at least 30 HRC. Default low.
  enum: [low, medium, high]
