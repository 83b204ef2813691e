/**
 * Each line gives a meaning, in one or more terms, and then the other words for it: English first, then German, French,
 * Spanish, Italian, Portuguese, Dutch, the Nordic languages and Polish. They are in lower case with no accents, and a
 * phrase has no spaces. Plurals in -s, compounds and phrases that mean the sum of their words need no entry. A word
 * may stand on two lines. Leave out a word that is also a common English column name for something else.
 */
const GENERAL = `
name: nm naam nom nombre nome navn namn nimi nazwa nazwisko denomination denominazione denominacion bezeichnung
id: identifier ident identification identifiant identificador identificativo kennung identyfikator
number: no nr num nbr nummer numero nro numer
count: cnt numberof noof numof nbde nombrede numerode anzahl aantal antal antall
code: cd codigo codice cod kod kode abbreviation abbr abbrev
reference: ref referenz referencia riferimento referentie kenmerk referens referanse
type: typ kind tipo soort rodzaj art tyyppi
category: categories cat kategorie categorie categoria kategori kategoria rubrik rubrique warengruppe famille
group: grp gruppe groupe grupo gruppo groep grupp grupa
status: statut etat estado stato situacao
title: titel titre titulo titolo tittel tytul intitule
description: bodyhtml desc descr descrip beschreibung bezeichnung libelle designation descripcion descrizione descricao omschrijving beschrijving beskrivning beskrivelse opis kuvaus
note: comment remark notiz notizen bemerkung bemerkungen anmerkung kommentar remarque commentaire nota observacion observaciones comentario commento observacao observacoes obs opmerking opmerkingen notitie uwagi anteckningar annotation anotacoes annotazioni
detail: detalle dettagli detalhe
text: txt texte texto testo tekst
value: val wert valeur valor valore waarde varde verdi wartosc
tag: keyword schlagworte etiqueta etiquette label
url: link hyperlink src href permalink uri lien enlace pageurl weblink
website: web site homepage webpage www webseite siteweb siteinternet sitioweb paginaweb sitoweb hemsida hjemmeside internet internetadresse domainname
image: img picture pic photo bild foto imagen immagine imagem afbeelding zdjecie thumbnail photograph
language: lang sprache langue idioma lingua taal sprak sprog jezyk
active: enabled aktiv actif activo attivo ativo actief
first: 1st
last:
full: complete complet completo vollstandiger volledige
primary: main default principal haupt preferred best featured
2: second 2nd two
1: one
total: tot gesamt totale totaal totalt razem
rate: pct percent percentage satz taux tasa aliquota porcentaje percentuale prozent tarief stawka
source: quelle origen fonte bron
priority: prio prioritat priorite prioridad priorita prioridade prioriteit
version: ver
line: ln zeile ligne linea riga linha regel
location: loc site standort emplacement ubicacion ubicazione localizacao locatie lokalizacja
parent:
old: previous prev former
new:
minimum: min
maximum: max
average: avg
short: kurz courte corta breve korte curta
long: longue larga lunga
current: aktuell actuel attuale atual huidig
document: doc beleg dokument documento
entry: entree
`

const TIME = `
date: dt datum fecha data dato paivamaara pvm paiva
date time: timestamp zeitstempel horodatage
time: zeit uhrzeit heure hora ora tijd tid godzina
day: daytime jour dia giorno dag
month: monat mois mes mese maand manad miesiac
year: yr jahr annee ano anno jaar rok
hour: hr hrs stunden heures horas ore uren
start: begin beginning starting started from commencement beginn anfang von debut inicio desde inizio aanvang
end: ending ended finish to until ende bis fin hasta fim eind einde slut slutt
created: creation create createdat createdon added erstellt erstelltam erstellung creele creado creacion creazione criado criacao aangemaakt skapad
updated: update modified modification changed updatedat updatedon modifiedat modifiedon geandert aktualisiert miseajour actualizado modificado gewijzigd
due: fallig falligkeit falligam echeance vencimiento scadenza vencimento verval forfall forfalls
expiry: expiration expire exp ablauf caducidad validade validuntil
issue: issued ausstellung emission emision emissione emissao wystawienia
duration: dauer duree duracion durata duracao duur
start date: validfrom gultigab fechadealta datadiinizio
end date: validto gultigbis lastworkingday lastday fechadebaja datedesortie
due date: zahlungsziel payby dueby
processed: processing
registration: registered signup signedup registrierung anmeldung registro registrazione cadastro registratie
issue date: issuedon issuedat
`

const PEOPLE = `
first name: fname givenname forename christianname vorname prenom nombre primernombre nombredepila nome primeironome voornaam fornamn fornavn etunimi imie rufname roepnaam
last name: lname surname familyname nachname familienname zuname nom nomdefamille apellido primerapellido cognome sobrenome apelido achternaam familienaam efternamn etternavn efternavn sukunimi nazwisko nomdusage apellidopaterno
full name: firstandlastname nombreyapellidos nomecognome nomeecognome nometprenom imieinazwisko vorundnachname
middle name: mname segundonombre
nickname: spitzname surnom apodo
username: login benutzername nomdutilisateur gebruikersnaam
salutation: honorific anrede civilite tratamiento aanhef
gender: sex geschlecht sexe sexo genero sesso genere geslacht kon kjonn plec sukupuoli mf malefemale
birth: born geburt naissance nacimiento nac nascita nascimento nasc geboorte fodelse fodsel urodzenia syntyma geb
birth date: dob birthday bday geburtstag geboren geborenam anniversaire cumpleanos compleanno aniversario verjaardag nele neele natoil
death: died deceased
age: edad idade leeftijd alder wiek
nationality: citizenship nationalitat staatsangehorigkeit nationalite nacionalidad nazionalita nacionalidade nationaliteit
ssn: socialsecurity
email: mail mel courriel courrierelectronique correo correoelectronico postaelettronica correioeletronico epost sahkoposti electronicmail
phone: contactnumber contactno tel telephone ph phn telefon rufnummer telefono telefone fone telefoon tlf tfno puhelin telefonu landline festnetz fixe fijo fisso fixo directdial directline ddi
mobile: cell cellular mob handy mobil mobiltelefon portable movil celular cellulare telemovel mobiel gsm komorka mobiele whatsapp
fax: telefax
contact: kontakt ansprechpartner contacto contatto contato contactpersoon
person: individual personne persona pessoa persoon
customer: cust client buyer purchaser kunde kunden cliente klant kund klient klienta debitor debiteur soldto orderedby billedto
user: usr benutzer utilisateur usuario utente gebruiker
member: membership mitglied membre adherent miembro socio membro lid medlem
lead: prospect
subscriber:
attendee: participant teilnehmer participante deelnemer
patient: paciente paziente
guest:
donor:
owner: eigentumer besitzer proprietaire propietario proprietario eigenaar
home: privat private domicile particular prive
personal:
work: business office professional geschaftlich professionnel travail bureau trabajo lavoro trabalho werk zakelijk corporate
emergency:
`

const ADDRESSES = `
address: addr adr adresse anschrift direccion domicilio indirizzo endereco morada adres osoite
street: st str strasseundhausnummer strassehausnummer strasse rue voie calle via rua logradouro straat gata gatu gade vej ulica katu straatenhuisnummer straathuisnummer streetandnumber calleynumero numeroetrue
house: haus huis
apartment: apt suite flat wohnung appartement apartamento
city: cities town locality suburb municipality stadt ort wohnort ville commune localite ciudad localidad poblacion municipio citta comune localita cidade localidade stad plaats woonplaats postort poststed miasto miejscowosc kaupunki posttown village
state: st province prov bundesland kanton provincia estado uf provincie wojewodztwo territory
region: regione regiao regio
county: landkreis
zip: postal postcode plz postleitzahl cp cap cep postnummer postnr postinumero kodpocztowy pincode eircode
country: countries ctry cntry nation land pays pais paese nazione kraj maa lander
latitude: lat breitengrad latitud latitudine
longitude: lon lng long langengrad longitud longitudine
billing: bill billto invoicing facturation facturacion fatturazione faturamento cobranca
billing address: rechnungsadresse rechnungsanschrift factuuradres invoiceaddress
shipping: ship shipto shipped shipment dispatch dispatched versand expedition envio spedizione verzend wysylki fulfilled despatch despatched
delivery: delivered deliver deliverto liefer lieferung livraison entrega consegna lever levering aflever leverans dostawy
mailing:
mailing address: postaladdress postadresse postanschrift adressepostale direccionpostal postadres
residence: residential
shipping date: shippedon shippedat fulfilledat dispatchedon
shipping address: shipto
`

const WORK_AND_SCHOOL = `
company: companies co org organization organisation firm corporation businessname firma unternehmen firmen societe entreprise raisonsociale empresa compania organizacion razonsocial azienda societa ditta ragionesociale razaosocial bedrijf organisatie foretag virksomhed selskap yritys firmy institution workplace
employer: arbeitgeber employeur werkgever
supplier: vendor lieferant lieferanten fournisseur proveedor fornitore fornecedor leverancier leverantor leverandor dostawca
industry: sector branche secteur settore setor bransch branza
revenue: turnover
employee: emp staff worker personnel mitarbeiter employe salarie empleado dipendente funcionario colaborador medewerker werknemer trabajador lavoratore anstalld pracownik
employee number: personalnummer personalnr personeelsnummer matricule matricola eeid persnr
job:
job title: jobrole jobposition positiontitle berufsbezeichnung poste fonction cargo puesto qualifica mansione funcao functie funktion befattning stilling stanowisko designation puestodetrabajo tatigkeit stellenbezeichnung jobfunction jobname
position: posicion posizione
occupation: profession beruf profesion professione profissao beroep zawod
role: rolle rol ruolo
department: dept dep dpt abteilung departement departamento reparto dipartimento afdeling avdelning avdeling dzial orgunit organizationalunit
division:
team: equipe equipo
manager: mgr supervisor reportsto linemanager vorgesetzter responsable jefe responsabile gerente gestor leidinggevende
hire: hired joining joined join eintritt einstellung embauche contratacion ingreso assunzione admissao indienst
termination: terminated leaving exit austritt uitdienst
employment:
salary: salaries wage gehalt lohn salaire salario sueldo stipendio retribuzione salaris loon wynagrodzenie remuneration remuneracion remuneracao
annual: yearly jahres annuel anual annuo jaar
monthly:
contract: vertrag contrat contrato contratto umowa
student: pupil learner schuler etudiant eleve estudiante alumno studente alunno aluno estudante leerling elev uczen
teacher: instructor lehrer enseignant professeur profesor docente insegnante docent
school: schule ecole escuela colegio scuola escola skola szkola
class: klasse classe clase turma klas klass klasa
course: kurs cours curso corso cursus
subject: subj betreff sujet asunto oggetto assunto onderwerp
grade: calificacion voto cijfer ocena
score: punkte puntuacion punteggio pontuacao
enrollment: enrolment enrolled inscription inscripcion iscrizione matricula
guardian:
asset: equipment device anlage gerat
serial: sn serien serie seriale seryjny
model: modell modele modelo modello
warranty: garantie garantia garanzia
assigned: assignee assignedto
condition: zustand condicion condizione
room: raum salle sala
project: proj projekt projet proyecto progetto projeto
hire date: doj
`

const PRODUCTS_AND_ORDERS = `
product: prod item lineitem article goods produkt artikel produit producto articulo prodotto articolo produto artigo vare produktu towar tuote productservice listing catalog catalogue
sku: stockkeepingunit stockcode ugs stocknumber stockno
product number: artnr artno
barcode: ean ean13 gtin gtin13 upc strichcode codebarre codigodebarras codiceabarre streepjescode isbn
brand: marke marque marca merk varumarke marka
manufacturer: mfr mfg maker hersteller fabricant fabricante produttore fabrikant producent
color: colour farbe couleur colore cor kleur farg farge farve kolor
size: grosse groesse taille talla tamano taglia tamanho maat storlek storrelse rozmiar
weight: grams wt wgt gewicht poids peso vikt vekt vaegt waga paino mass
height: hohe hauteur altura alto altezza hoogte wysokosc
width: breite largeur ancho larghezza largura breedte szerokosc
length: len lange longueur largo lunghezza comprimento lengte dlugosc
depth: tiefe profondeur profundidad diepte
material: matiere materiale materiaal
quantity: quantities qty qnty quant menge stuckzahl quantite qte cantidad cant quantita qta quantidade qtd qtde hoeveelheid ilosc maara kvantitet
units: pieces pcs stuck unidades stuks
unit: each uom unitofmeasure einheit unite unitaire unidad unitario unita unidade eenheid enhet einzel jednostkowa
stock: inventory onhand instock bestand lagerbestand existencias giacenza estoque voorraad qoh soh
available: availability verfugbarkeit disponibilite disponibilidad disponible
warehouse: lager entrepot almacen magazzino armazem magazijn magazyn
price: prc preis prix precio prezzo preco prijs pris cena hinta
unit price: stuckpreis stukprijs styckpris pu
cost: kosten cout costo coste custo koszt cogs costofgoodssold
retail: selling regular verkauf verkoop vente venta vendita venda sell
retail price: rrp msrp uvp pvp vk salesprice prezzodilistino listenpreis salesunitprice
sale:
purchase: purchased bought acquisition acquired kauf einkauf anschaffung achat compra acquisto aankoop inkoop zakupu
discount: disc rabatt remise descuento sconto desconto korting rabat
order: ord bestellung bestell auftrag commande pedido orden ordine encomenda bestelling bestel ordre zamowienia zamowienie
order date: dateordered ordereddate orderedon orderedat
invoice: inv rechnung facture factura fattura fatura factuur faktura faktury lasku
subtotal: zwischensumme soustotal subtotale subtotaal baseimponible imponibile
tax: taxes vat gst salestax mwst ust steuer mehrwertsteuer umsatzsteuer tva taxe iva impuesto imposta imposto btw moms mva podatek alv
gross: brutto brut bruto ttc incltax inclvat incvat includingtax includingvat withtax withvat taxincluded vatincluded inklmwst inclbtw coniva ivaincluido ivainclusa
net: netto neto liquido ht horstaxe excltax exclvat exvat excludingtax excludingvat withouttax withoutvat beforetax taxexcluded exklmwst ohnemwst exclbtw siniva ivaesclusa
payment: pmt pymt zahlung paiement reglement pago pagamento betaling betaal betalning platnosci
method: mode methode metodo forma moyen wijze
paid: bezahlt paye pagado pagato betaald
tracking: sendung suivi seguimiento rastreio awb waybill
carrier: courier transporteur transportista corriere transportadora vervoerder
variant: variation variante
measure: weightunit priceunit
shipping cost: postage freight porto fraisdeport portes gastosdeenvio
product name: artikelbezeichnung produktbezeichnung
tax number: vatregno vatregnumber vatregistrationnumber vatregistrationno vatregistration partitaiva piva nif cif nip tin ustid ustidnr tvaintracommunautaire
sale price: specialprice discountedprice promoprice promotionalprice offerprice angebotspreis aktionspreis prixpromo preciorebajado preciodeoferta precopromocional
payment term: zahlungsbedingungen conditionsdepaiement conditionsdereglement condicionesdepago condizionidipagamento betalingsvoorwaarden
lb: lbs
kg: kilogram kilo kgs
pricelist: preisliste
invoice number: billno billnumber
`

const MONEY = `
transaction: trans txn tx trx tran trn transaktion umsatz operation operacion transaccion movimiento operazione transazione movimento transacao operacao transactie mutatie transaksjon transakcji operacji mov
booking: booked book posting posted post buchung comptable comptabilisation contable contabile contabilizacion lancamento boek boeking bokforing bokford bokfort bogfort ksiegowania kirjaus
booking date: buchungstag buchung dtposted postedon postedat bookedon
value date: wertstellung valutadatum valuta datavaluta rentedatum rentedato valutadag datawaluty arvopaiva
trade: execution executed handel
settlement: settle settled
amount: amt amnt sum betrag summe montant somme importe monto importo montante quantia bedrag belopp belop belob kwota summa
amount: umsatz valor
balance: bal saldonachbuchung saldonatrn saldonamutatie balanceafter saldo kontostand solde runningtotal
running:
opening:
closing: ending
debit: dr withdrawal moneyout paymentout amountout paidout outflow soll belastung debe debito cargo addebito addebiti uscite dare debet uttag obciazenia spent ausgang ausgaben outgoing
credit: cr deposit moneyin paymentin amountin paidin inflow haben gutschrift haber credito abono accredito accrediti entrate avere kredit insattning uznania eingang einnahmen incoming
limit: limite plafond limiet
currency: currencies ccy cur curr wahrung waehrung devise monnaie moneda divisa valuta moeda munt muntsoort waluta valuutta wkz curdef
exchange rate: fxrate wechselkurs tauxdechange tipodecambio wisselkoers
account: acct acc acnt konto compte cuenta conto conta rekening rachunku tili ac auftragskonto
iban:
bic: swift
bank: banque banco banca
card: karte carte tarjeta carta cartao kaart
check: cheque chk scheck chq
payee: beneficiary paidto empfanger empfaenger zahlungsempfanger begunstigter beneficiaire beneficiario begunstigde mottagare mottaker modtager odbiorca saaja
payer: payor auftraggeber zahlungspflichtiger payeur ordenante pagador nadawca maksaja
counterparty: payeepayer payerpayee auftraggeberempfanger auftraggeberbegunstigter begunstigterzahlungspflichtiger beguenstigterzahlungspflichtiger zahlungsbeteiligter begunstigterauftraggeber gegenpartei contrepartie contraparte controparte tegenpartij kontrahent
recipient: receiver destinataire destinatario ontvanger
merchant: handler commercant comercio esercente estabelecimento
memo: remark narrative narration particulars verwendungszweck motif concepto causale historico mededeling mededelingen tytulem viesti
fee: commission comm charge brokerage gebuhr gebuhren gebuehren frais comision comisiones commissione commissioni comissao avgift gebyr courtage prowizja oplata
interest: zinsen interet interes interessi juros rente
symbol: ticker sym symbole simbolo symbool
security: securities instrument wertpapier
isin:
share: aktien acciones azioni aandelen
action:
eur: euro
usd: dollar
credit limit: creditline
closing balance: endbalance
`

export const WORDS = [GENERAL, TIME, PEOPLE, ADDRESSES, WORK_AND_SCHOOL, PRODUCTS_AND_ORDERS, MONEY].join('')

/** They say nothing between two other words. */
export const LINKING_WORDS = 'of for in per and or de du des la le del della dell di da do el en van der im und et y e'

/** They say nothing anywhere: marks, date formats, and the wrappers in a path. */
export const EMPTY_WORDS = `the your is at on required optional mandatory req pflichtfeld obligatoire obligatorio obbligatorio
obrigatorio verplicht yyyy yy dd jjjj utc gmt iso properties attributes attrs fields info information html`

/** Only one of two names may have a unit, unless it is the same. */
export const UNITS = `eur usd gbp chf cad aud nzd jpy cny inr sek nok dkk pln czk huf brl mxn zar sgd hkd
kg g gram lb oz cm mm inch km ml`
