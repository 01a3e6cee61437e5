site:
  name: Obserwatorium Lelek
  description: Noce z przewodnikiem pod najciemniejszym niebem Atlantyku.
  languages: Język
  credit: Obserwatorium jest zmyślone, a tłumaczenia napisał model.

home:
  title: Zobacz pierścienie Saturna na własne oczy
  lead: Spędź noc przy naszym teleskopie, %{height} m nad poziomem morza. Pierwszy raz? Przeczytaj, <link>jak się przygotować</link>.

tickets:
  title: Najbliższa noc otwarta
  count: !!pl
    0: Brak biletów
    one: Jeden bilet
    few: "%1 bilety"
    many: "%1 biletów"
    other: "%1 biletu"
  more: Dodaj bilet
  fewer: Usuń bilet
  total: Razem <b>%{price}</b>
  reserve: Zarezerwuj

reserved: !!pl
  one: Zarezerwowaliśmy dla Ciebie miejsce.
  few: Zarezerwowaliśmy dla Ciebie %1 miejsca.
  many: Zarezerwowaliśmy dla Ciebie %1 miejsc.
  other: Zarezerwowaliśmy dla Ciebie %1 miejsca.

visit:
  title: Jak się przygotować
  advice: !!markdown |
    - Weź **ciepłą kurtkę**. Na szczycie jest zimno nawet w sierpniu.
    - Białą latarkę zostaw w domu: pożyczamy czerwone.
    - Przyjedź przed zachodem słońca, bo o zmierzchu droga jest zamykana.

sky:
  title: Co zobaczysz

planets:
  mars:
    name: Mars
    sight: Mała pomarańczowa tarcza z białą czapą na biegunie.
  jupiter:
    name: Jowisz
    sight: Pasy chmur i cztery księżyce, które przesuwają się na Twoich oczach.
  saturn:
    name: Saturn
    sight: Pierścienie, a w spokojną noc także ciemna przerwa między nimi.

lost:
  title: W tej części nieba nic nie ma
  back: Wróć do <link>obserwatorium</link>.
