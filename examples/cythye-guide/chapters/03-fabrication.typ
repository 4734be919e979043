#say[
  Yönetmeliğin bu bölümü atölyede ve şantiyede yapılan işleri düzenler; hesap kuralı içermediğinden örneği yoktur. Sonraki
  bölümlerin dayanımları, elemanların ve birleşimlerin bu kurallara uygun yapıldığı kabulüne dayanır.
][
  This chapter of the code governs work in the shop and on site. It has no rule to calculate, and so no example. The
  strengths of the later chapters assume members and connections that are made as it requires.
]
