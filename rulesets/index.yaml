# Each ruleset, and the names that select it. The first name of a unit system is the one printed.
aci318-25:
  family: ACI 318
  file: aci318/aci318-25.yaml
  names:
    US: [ACI 318-25, ACI CODE-318-25, ACI 318-2025, 318-25]
    SI: [ACI 318M-25, ACI 318M-2025, 318M-25]
aci318-19:
  family: ACI 318
  file: aci318/aci318-19.yaml
  names:
    US: [ACI 318-19, ACI CODE-318-19, ACI 318-2019, 318-19]
    SI: [ACI 318M-19, ACI 318M-2019, 318M-19]
aci318-14:
  family: ACI 318
  file: aci318/aci318-14.yaml
  names:
    US: [ACI 318-14, ACI CODE-318-14, ACI 318-2014, 318-14]
    SI: [ACI 318M-14, ACI 318M-2014, 318M-14]
aci318-11:
  family: ACI 318
  file: aci318/aci318-11.yaml
  names:
    US: [ACI 318-11, ACI CODE-318-11, ACI 318-2011, 318-11]
    SI: [ACI 318M-11, ACI 318M-2011, 318M-11]
aci318-02:
  family: ACI 318
  file: aci318/aci318-02.yaml
  names:
    US: [ACI 318-02, ACI CODE-318-02, ACI 318-2002, 318-02]
    SI: [ACI 318M-02, ACI 318M-2002, 318M-02]
aci318-99:
  family: ACI 318
  file: aci318/aci318-99.yaml
  names:
    US: [ACI 318-99, ACI CODE-318-99, ACI 318-1999, 318-99]
    SI: [ACI 318M-99, ACI 318M-1999, 318M-99]
aci318-99-wsd:
  family: ACI 318
  file: aci318/aci318-99-wsd.yaml
  names:
    US: [ACI 318-99 Appendix A, ACI 318-99 WSD, 318-99 WSD]
    SI: [ACI 318M-99 Appendix A, ACI 318M-99 WSD, 318M-99 WSD]
is456:
  family: IS 456
  file: is456/is456.yaml
  names:
    SI: ["IS 456:2000", "IS 456:2000 LSM"]
is456-wsm:
  family: IS 456
  file: is456/is456-wsm.yaml
  names:
    SI: ["IS 456:2000 Annex B", "IS 456:2000 WSM", IS 456 Annex B]
en1992:
  family: EN 1992
  file: en1992/en1992.yaml
  names:
    SI: ["EN 1992-1-1:2004", EN 1992-1-1, EC2, Eurocode 2, "EC2:2004"]
en1992-uk:
  family: EN 1992
  file: en1992/en1992-uk.yaml
  names:
    SI: ["EN 1992-1-1:2004 with UK National Annex", BS EN 1992-1-1, "BS EN 1992-1-1:2004", BS EN 1992,
         EC2 UK, EC2 UK NA, Eurocode 2 UK]
