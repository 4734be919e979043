#say[
  Bu bölüm, malzemenin ve işçiliğin denetlenmesiyle ilgilidir ve örneği yoktur. Hesapta kabul edilen çelik sınıfı, kaynak
  metali, bulon önçekmesi ve sürtünme yüzeyi projede belirtilmelidir ki yerinde denetlenebilsin.
][
  This chapter concerns the inspection of materials and workmanship, and has no example. The steel grade, weld metal, bolt
  pretension and faying surface that a calculation assumes must be on the drawings, so that they can be inspected.
]
