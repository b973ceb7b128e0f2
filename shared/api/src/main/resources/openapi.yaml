openapi: 3.0.3
info:
  title: Coin Ledger
  version: 1.0.0
  description: >-
    A bank for community currencies that clients of the Coin API can use unchanged. A body is read
    as JSON whatever its Content-Type, an empty one as {}, and a null field as absent. Letter case
    and extra slashes do not count in the fixed parts of a path, nor do case, `_` and `-` in the name
    of a field. A route that ignores unknown fields names them in the header X-Ignored-Fields.
servers:
  - url: /
tags:
  - name: Accounts
    description: Registering, logging in, and taking an account back.
  - name: Payments
    description: Moving coins, and reading what has moved.
  - name: Cards
    description: Codes that act for an account without its password.
  - name: Backups
    description: Codes that move a lost account's balance to a new one.
  - name: Bills
    description: Asking for a payment, and checkout.
  - name: Holds
    description: Coins set aside for a payee, who takes them or gives them back.
  - name: Apps
    description: How an app gets a limited card from a player.
  - name: Discord
    description: What Discord calls when a player uses a command.
  - name: Operations
    description: Payments that are queued, delayed or finished.
  - name: Schedules
    description: Payments that repeat.
  - name: Notifications
    description: The inbox, webhooks, mail and live updates.
  - name: Statistics
    description: Ranks and totals.
  - name: Pages
    description: What browsers load.
  - name: Admin
    description: For the bank's operators.
  - name: Service
    description: Health, metrics and this document.

paths:
  /api/register:
    post:
      tags: [Accounts]
      operationId: register
      summary: Make an account, its card and a session
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Credentials" }
      responses:
        "200":
          description: The new account.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Registered" }
        "409": { $ref: "#/components/responses/Conflict" }
        "429": { $ref: "#/components/responses/TooMany" }
        default: { $ref: "#/components/responses/Failure" }

  /api/login:
    post:
      tags: [Accounts]
      operationId: logIn
      summary: Start a session of 24 hours
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Credentials" }
      responses:
        "200":
          description: >-
            A session, or a failure with the code WRONG_CREDENTIALS. Test `sessionCreated`.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/LoginResult" }
        "429": { $ref: "#/components/responses/TooMany" }
        default: { $ref: "#/components/responses/Failure" }

  /api/logout:
    post:
      tags: [Accounts]
      operationId: logOut
      summary: End this session
      security: [{ session: [] }]
      responses:
        "200": { $ref: "#/components/responses/Success" }
        default: { $ref: "#/components/responses/Failure" }

  /api/account/change:
    post:
      tags: [Accounts]
      operationId: changeCredentials
      summary: Set the password, and optionally the name
      description: Ends every session, this one included.
      security: [{ session: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CredentialsChange" }
      responses:
        "200": { $ref: "#/components/responses/Success" }
        "409": { $ref: "#/components/responses/Conflict" }
        default: { $ref: "#/components/responses/Failure" }

  /api/account/update:
    post:
      tags: [Accounts]
      operationId: updateCredentials
      summary: Set the name, and the password by its hash
      description: Ends every other session.
      security: [{ session: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CredentialsUpdate" }
      responses:
        "200": { $ref: "#/components/responses/Success" }
        "409": { $ref: "#/components/responses/Conflict" }
        default: { $ref: "#/components/responses/Failure" }

  /api/account/unregister:
    post:
      tags: [Accounts]
      operationId: unregister
      summary: Remove the name and the password
      description: >-
        Ends every session, with the delayed payments, schedules, webhooks and mail address that they
        set up. The balance, cards, backup codes and bills stay.
      security: [{ session: [] }]
      responses:
        "200": { $ref: "#/components/responses/Success" }
        default: { $ref: "#/components/responses/Failure" }

  /api/user/{userId}/balance:
    get:
      tags: [Accounts]
      operationId: getBalance
      summary: Read the balance
      description: The session says whose balance it is. The id in the path is ignored.
      security: [{ session: [] }]
      parameters:
        - { name: userId, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: The balance.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Balance" }
        default: { $ref: "#/components/responses/Failure" }

  /api/transfer:
    post:
      tags: [Payments]
      operationId: transfer
      summary: Pay an account
      description: >-
        Low funds are a 400 with the code INSUFFICIENT_FUNDS. A card needs the scope `pay`.
      security: [{ session: [] }, { card: [] }]
      parameters:
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/TransferRequest" }
      responses:
        "200": { $ref: "#/components/responses/Settled" }
        "202": { $ref: "#/components/responses/Accepted" }
        "409": { $ref: "#/components/responses/Conflict" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }

  /api/transfer/card:
    post:
      tags: [Payments]
      operationId: transferByCard
      summary: Pay an account by card
      description: The card needs the scope `pay`.
      security: []
      parameters:
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CardTransferRequest" }
      responses:
        "200": { $ref: "#/components/responses/Paid" }
        "202": { $ref: "#/components/responses/Accepted" }
        "402": { $ref: "#/components/responses/LowFunds" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }

  /api/card/pay:
    post:
      tags: [Payments]
      operationId: payCard
      summary: Pay from one card to another
      description: >-
        `fromCard` needs the scope `pay`, and `toCard` the scope `receive`.
      security: []
      parameters:
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CardPaymentRequest" }
      responses:
        "200": { $ref: "#/components/responses/Paid" }
        "202": { $ref: "#/components/responses/Accepted" }
        "402": { $ref: "#/components/responses/LowFunds" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }

  /api/transfer_between_cards:
    post:
      tags: [Payments]
      operationId: transferBetweenCards
      summary: The same as /api/card/pay
      security: []
      parameters:
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CardPaymentRequest" }
      responses:
        "200": { $ref: "#/components/responses/Paid" }
        "202": { $ref: "#/components/responses/Accepted" }
        "402": { $ref: "#/components/responses/LowFunds" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }

  /api/transfers:
    post:
      tags: [Payments]
      operationId: transferBatch
      summary: Pay many accounts under one id
      description: >-
        An atomic batch settles whole or not at all, and its caller waits. Any other batch answers
        202, and each member settles or is refused by itself.
      security: [{ session: [] }, { card: [] }]
      parameters:
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/BatchRequest" }
      responses:
        "200": { $ref: "#/components/responses/Settled" }
        "202": { $ref: "#/components/responses/Accepted" }
        "409": { $ref: "#/components/responses/Conflict" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }

  /api/claim:
    post:
      tags: [Payments]
      operationId: claim
      summary: Claim from the faucet
      description: >-
        During the cooldown the answer is 429 with `nextClaimInMs`. A card needs the scope
        `claim`.
      security: [{ session: [] }, { card: [] }]
      parameters:
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/PaymentOptions" }
      responses:
        "200":
          description: What was paid out.
          headers:
            X-Tx-Id: { $ref: "#/components/headers/TxId" }
            Idempotent-Replay: { $ref: "#/components/headers/Replay" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Claimed" }
        "202": { $ref: "#/components/responses/Accepted" }
        "409": { $ref: "#/components/responses/Conflict" }
        "429": { $ref: "#/components/responses/TooMany" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }

  /api/card/claim:
    post:
      tags: [Payments]
      operationId: claimByCard
      summary: Claim from the faucet by card
      description: >-
        The card needs the scope `claim`. A 404 always means that the card does not exist.
      security: []
      parameters:
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CardClaimRequest" }
      responses:
        "200":
          description: What was paid out.
          headers:
            X-Tx-Id: { $ref: "#/components/headers/TxId" }
            Idempotent-Replay: { $ref: "#/components/headers/Replay" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ClaimedByCard" }
        "202": { $ref: "#/components/responses/Accepted" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "429": { $ref: "#/components/responses/TooMany" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }

  /api/claim/status:
    get:
      tags: [Payments]
      operationId: getClaimStatus
      summary: Read the time until the next claim
      security: [{ session: [] }]
      responses:
        "200":
          description: The cooldown.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ClaimStatus" }
        default: { $ref: "#/components/responses/Failure" }

  /api/tx/{txid}:
    get:
      tags: [Payments]
      operationId: getTransaction
      summary: Look up a ledger row
      description: Takes a txId, or the id of a paid bill.
      security: []
      parameters:
        - { name: txid, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: The row.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TransactionLookup" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }

  /api/transactions:
    get:
      tags: [Payments]
      operationId: listTransactions
      summary: List the account's ledger rows, 20 a page, newest first
      security: [{ session: [] }, { card: [] }]
      parameters:
        - { $ref: "#/components/parameters/Page" }
        - { $ref: "#/components/parameters/Cursor" }
        - { $ref: "#/components/parameters/With" }
        - { $ref: "#/components/parameters/Since" }
        - { $ref: "#/components/parameters/Until" }
        - { $ref: "#/components/parameters/Before" }
        - { name: userId, in: query, description: Must be the session's account., schema: { type: string } }
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/HistoryPage" }
        "403": { $ref: "#/components/responses/Forbidden" }
        default: { $ref: "#/components/responses/Failure" }

  /api/card:
    post:
      tags: [Cards]
      operationId: getCard
      summary: Read the code of the main card
      security: [{ session: [] }]
      responses:
        "200":
          description: The code.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/MainCard" }
        default: { $ref: "#/components/responses/Failure" }

  /api/card/info:
    get:
      tags: [Cards]
      operationId: getCardCode
      summary: The same as POST /api/card
      security: [{ session: [] }]
      responses:
        "200":
          description: The code.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/MainCard" }
        default: { $ref: "#/components/responses/Failure" }
    post:
      tags: [Cards]
      operationId: getCardInfo
      summary: Read the account behind a card
      description: The card needs the scope `read`.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CardRequest" }
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/CardInfo" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }

  /api/card/reset:
    post:
      tags: [Cards]
      operationId: resetCard
      summary: Replace the main card
      description: The old code ends at once. Limited cards stay.
      security: [{ session: [] }]
      responses:
        "200":
          description: The new code.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/NewCard" }
        default: { $ref: "#/components/responses/Failure" }

  /api/cards:
    post:
      tags: [Cards]
      operationId: issueCard
      summary: Issue a limited card
      security: [{ session: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CardTerms" }
      responses:
        "200":
          description: The card.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/IssuedCard" }
        "409": { $ref: "#/components/responses/Conflict" }
        default: { $ref: "#/components/responses/Failure" }
    get:
      tags: [Cards]
      operationId: listCards
      summary: List the limited cards, newest first
      security: [{ session: [] }]
      responses:
        "200":
          description: The cards, expired ones included.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/CardList" }
        default: { $ref: "#/components/responses/Failure" }

  /api/cards/{id}:
    delete:
      tags: [Cards]
      operationId: revokeCard
      summary: Revoke a limited card
      description: Payments that it ordered and that have not run yet are refused.
      security: [{ session: [] }]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        "200": { $ref: "#/components/responses/Success" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }

  /api/backup/create:
    post:
      tags: [Backups]
      operationId: createBackups
      summary: Top the account up to 12 backup codes
      description: An account with a balance of zero gets none.
      security: [{ session: [] }]
      responses:
        "200": { $ref: "#/components/responses/Success" }
        default: { $ref: "#/components/responses/Failure" }

  /api/backup/list:
    get:
      tags: [Backups]
      operationId: listBackups
      summary: List the unused backup codes
      security: [{ session: [] }]
      responses:
        "200":
          description: The codes.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/BackupList" }
        default: { $ref: "#/components/responses/Failure" }
    post:
      tags: [Backups]
      operationId: listBackupsByPost
      summary: The same as GET
      security: [{ session: [] }]
      responses:
        "200":
          description: The codes.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/BackupList" }
        default: { $ref: "#/components/responses/Failure" }

  /api/backup/restore:
    post:
      tags: [Backups]
      operationId: restoreBackup
      summary: Take the whole balance behind a backup code
      description: Success uses the code up. A refusal does not.
      security: [{ session: [] }]
      parameters:
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RestoreRequest" }
      responses:
        "200": { $ref: "#/components/responses/Settled" }
        "202": { $ref: "#/components/responses/Accepted" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }

  /api/bill/create:
    post:
      tags: [Bills]
      operationId: createBill
      summary: Make a bill
      security: [{ session: [] }]
      parameters:
        - { $ref: "#/components/parameters/IdempotencyKey" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/BillRequest" }
      responses:
        "200":
          description: The bill's id.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/BillCreated" }
        default: { $ref: "#/components/responses/Failure" }

  /api/bill/create/card:
    post:
      tags: [Bills]
      operationId: createBillByCard
      summary: Make a bill by card
      description: >-
        `toCard` needs the scope `receive`.
      security: []
      parameters:
        - { $ref: "#/components/parameters/IdempotencyKey" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CardBillRequest" }
      responses:
        "200":
          description: The bill's id.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/BillCreated" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }

  /api/bill/pay:
    post:
      tags: [Bills]
      operationId: payBill
      summary: Pay a bill
      description: >-
        Anyone may pay a bill. When its payee does, the bill is cancelled and no money moves. Low
        funds and an unknown or paid bill are a 400. A card needs the scope `pay`.
      security: [{ session: [] }, { card: [] }]
      parameters:
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/BillPaymentRequest" }
      responses:
        "200": { $ref: "#/components/responses/Settled" }
        "202": { $ref: "#/components/responses/Accepted" }
        "409": { $ref: "#/components/responses/Conflict" }
        "410": { $ref: "#/components/responses/Gone" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }

  /api/bill/pay/card:
    post:
      tags: [Bills]
      operationId: payBillByCard
      summary: Pay a bill by card
      description: The card needs the scope `pay`.
      security: []
      parameters:
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CardBillPaymentRequest" }
      responses:
        "200": { $ref: "#/components/responses/Settled" }
        "202": { $ref: "#/components/responses/Accepted" }
        "402": { $ref: "#/components/responses/LowFunds" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "410": { $ref: "#/components/responses/Gone" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }

  /api/bill/list:
    post:
      tags: [Bills]
      operationId: listBills
      summary: List open bills in both directions, 10 a page
      security: [{ session: [] }, { card: [] }]
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/PageRequest" }
      responses:
        "200":
          description: One page of each list.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/BillPage" }
        default: { $ref: "#/components/responses/Failure" }

  /api/bill/list/from:
    post:
      tags: [Bills]
      operationId: listBillsToPay
      summary: List the open bills that the account owes
      security: [{ session: [] }, { card: [] }]
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/PageRequest" }
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OwedBillPage" }
        default: { $ref: "#/components/responses/Failure" }

  /api/bill/list/to:
    post:
      tags: [Bills]
      operationId: listBillsToReceive
      summary: List the open bills that pay the account
      security: [{ session: [] }, { card: [] }]
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/PageRequest" }
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/DueBillPage" }
        default: { $ref: "#/components/responses/Failure" }

  /api/bill/{billId}:
    get:
      tags: [Bills]
      operationId: getBill
      summary: Look up an open bill
      security: []
      parameters:
        - { name: billId, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: The bill.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/BillLookup" }
        "404": { $ref: "#/components/responses/NotFound" }
        "410": { $ref: "#/components/responses/Gone" }
        default: { $ref: "#/components/responses/Failure" }

  /api/operations:
    get:
      tags: [Operations]
      operationId: listOperations
      summary: List the account's operations, 20 a page, newest first
      description: >-
        Expired results leave a page short. A limited card without the scope `read` sees only what
        it ordered.
      security: [{ session: [] }, { card: [] }]
      parameters:
        - { $ref: "#/components/parameters/State" }
        - { $ref: "#/components/parameters/Page" }
        - { $ref: "#/components/parameters/Cursor" }
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OperationPage" }
        default: { $ref: "#/components/responses/Failure" }

  /api/operations/{txId}:
    get:
      tags: [Operations]
      operationId: getOperation
      summary: Poll an operation
      security: [{ session: [] }, { card: [] }]
      parameters:
        - { name: txId, in: path, required: true, schema: { type: string } }
        - { $ref: "#/components/parameters/Wait" }
      responses:
        "200":
          description: The operation, with its members if it is a batch.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Operation" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }
    delete:
      tags: [Operations]
      operationId: cancelOperation
      summary: Cancel an operation that has not run
      security: [{ session: [] }, { card: [] }]
      parameters:
        - { name: txId, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: The cancelled operation.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Operation" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        default: { $ref: "#/components/responses/Failure" }
    patch:
      tags: [Operations]
      operationId: moveOperation
      summary: Give a delayed payment another time
      description: >-
        A delay of 0 runs it now. Once it has run, the answer is TOO_LATE.
      security: [{ session: [] }, { card: [] }]
      parameters:
        - { name: txId, in: path, required: true, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/MoveRequest" }
      responses:
        "200":
          description: The operation as it is now.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Operation" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        default: { $ref: "#/components/responses/Failure" }

  /api/schedules:
    get:
      operationId: listSchedules
      tags: [Schedules]
      summary: All of my schedules, by id
      security: [{ session: [] }, { card: [] }]
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [schedules]
                properties:
                  schedules: { type: array, items: { $ref: "#/components/schemas/Schedule" } }
        default: { $ref: "#/components/responses/Failure" }

  /api/schedules/preview:
    post:
      operationId: previewSchedule
      tags: [Schedules]
      summary: The next times of a pattern
      security: [{ session: [] }, { card: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [pattern]
              properties:
                pattern: { type: string }
                tz: { type: string, description: UTC unless given. }
                from:
                  description: >-
                    Runs after this time are listed; by default, after now. ISO 8601 with an
                    offset, or epoch ms.
                  oneOf: [{ $ref: "#/components/schemas/Date" }, { type: integer }]
                count: { type: integer, minimum: 1, maximum: 100, description: 5 unless given. }
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [runs]
                properties:
                  runs: { type: array, items: { $ref: "#/components/schemas/Date" } }
        default: { $ref: "#/components/responses/Failure" }

  /api/schedules/{id}:
    put:
      operationId: putSchedule
      tags: [Schedules]
      summary: Make, edit, pause or resume a schedule
      description: >-
        Replaces every field. The body of a GET is a valid body here, so to pause, send it back
        with `paused: true`. Repeating a PUT pays nothing more.
      security: [{ session: [] }, { card: [] }]
      parameters:
        - name: id
          in: path
          required: true
          description: The owner's own name for the schedule.
          schema: { type: string, pattern: "^[A-Za-z0-9_.:-]{1,64}$" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ScheduleRequest" }
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Schedule" }
        default: { $ref: "#/components/responses/Failure" }
    get:
      operationId: getSchedule
      tags: [Schedules]
      summary: One schedule
      security: [{ session: [] }, { card: [] }]
      parameters:
        - name: id
          in: path
          required: true
          description: The owner's own name for the schedule.
          schema: { type: string, pattern: "^[A-Za-z0-9_.:-]{1,64}$" }
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Schedule" }
        default: { $ref: "#/components/responses/Failure" }
    delete:
      operationId: deleteSchedule
      tags: [Schedules]
      summary: Delete a schedule
      security: [{ session: [] }, { card: [] }]
      parameters:
        - name: id
          in: path
          required: true
          description: The owner's own name for the schedule.
          schema: { type: string, pattern: "^[A-Za-z0-9_.:-]{1,64}$" }
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Success" }
        default: { $ref: "#/components/responses/Failure" }

  /api/notifications:
    get:
      tags: [Notifications]
      operationId: listNotifications
      summary: List the inbox, newest first
      security: [{ session: [] }, { card: [] }]
      parameters:
        - name: limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 100, default: 20 }
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [success, notifications, unread, nextCursor, readCursor]
                properties:
                  success: { type: boolean }
                  notifications:
                    type: array
                    items: { $ref: "#/components/schemas/Notification" }
                  unread: { type: integer, description: Counts up to 100. }
                  nextCursor:
                    type: string
                    nullable: true
                    description: The cursor of the next page.
                  readCursor:
                    type: string
                    nullable: true
                    description: Marks everything up to the top of this page as read.
        default: { $ref: "#/components/responses/Failure" }

  /api/notifications/read:
    post:
      tags: [Notifications]
      operationId: readNotifications
      summary: Mark the inbox as read
      security: [{ session: [] }, { card: [] }]
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                through:
                  type: string
                  description: A readCursor. Everything so far by default.
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [success, unread]
                properties:
                  success: { type: boolean }
                  unread: { type: integer }
        default: { $ref: "#/components/responses/Failure" }

  /api/notifications/ticket:
    post:
      tags: [Notifications]
      operationId: createSocketTicket
      summary: Get a WebSocket URL for live updates
      description: >-
        The URL opens one WebSocket within 30 seconds. Each event arrives as `{type, id, txId?,
        billId?, scheduleId?, webhookId?}`. Send `ping` at least every 45 seconds; the answer is
        `{"type":"pong"}`, or `{"type":"session.ended"}`.
      security: [{ session: [] }, { card: [] }]
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [success, url, expiresAt]
                properties:
                  success: { type: boolean }
                  url: { type: string }
                  expiresAt: { $ref: "#/components/schemas/Date" }
        default: { $ref: "#/components/responses/Failure" }

  /api/notifications/email:
    get:
      tags: [Notifications]
      operationId: getEmail
      summary: Show the mail settings
      security: [{ session: [] }]
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/EmailSettings" }
        default: { $ref: "#/components/responses/Failure" }
    post:
      tags: [Notifications]
      operationId: setEmail
      summary: Set the mail address and its events
      description: >-
        An address that is not confirmed is sent a code, and nothing else until the code is
        entered.
      security: [{ session: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [address]
              properties:
                address: { type: string, maxLength: 254 }
                events:
                  type: array
                  items: { $ref: "#/components/schemas/EventType" }
                  minItems: 1
                  description: All types by default.
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/EmailSettings" }
        default: { $ref: "#/components/responses/Failure" }
    delete:
      tags: [Notifications]
      operationId: deleteEmail
      summary: Stop all mail
      security: [{ session: [] }]
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/EmailSettings" }
        default: { $ref: "#/components/responses/Failure" }

  /api/notifications/email/confirm:
    post:
      tags: [Notifications]
      operationId: confirmEmail
      summary: Confirm the mail address
      security: [{ session: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [code]
              properties:
                code: { type: string }
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/EmailSettings" }
        default: { $ref: "#/components/responses/Failure" }

  /api/webhooks:
    get:
      tags: [Notifications]
      operationId: listWebhooks
      summary: List webhooks
      security: [{ session: [] }]
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [success, webhooks]
                properties:
                  success: { type: boolean }
                  webhooks: { type: array, items: { $ref: "#/components/schemas/Webhook" } }
        default: { $ref: "#/components/responses/Failure" }
    post:
      tags: [Notifications]
      operationId: createWebhook
      summary: Add a webhook
      description: >-
        Each event is posted as `{type, timestamp, data}`, where `data` is an Event, signed as
        Standard Webhooks specifies. An account may have 5 webhooks.
      security: [{ session: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [url]
              properties:
                url: { type: string, maxLength: 1000 }
                events:
                  type: array
                  items: { $ref: "#/components/schemas/EventType" }
                  minItems: 1
                  description: All types by default.
                format: { type: string, enum: [standard, discord], description: Standard unless given. }
      callbacks:
        event:
          "{$request.body#/url}":
            post:
              tags: [Notifications]
              operationId: receiveEvent
              summary: An event, in the standard format
              security: []
              requestBody:
                required: true
                content:
                  application/json:
                    schema:
                      type: object
                      required: [type, timestamp, data]
                      properties:
                        type: { type: string }
                        timestamp: { $ref: "#/components/schemas/Date" }
                        data: { $ref: "#/components/schemas/Event" }
              responses:
                "2XX": { description: The event is delivered. }
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Webhook" }
        default: { $ref: "#/components/responses/Failure" }

  /api/webhooks/{id}:
    delete:
      tags: [Notifications]
      operationId: deleteWebhook
      summary: Delete a webhook
      security: [{ session: [] }]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Success" }
        default: { $ref: "#/components/responses/Failure" }

  /api/webhooks/{id}/test:
    post:
      tags: [Notifications]
      operationId: testWebhook
      summary: Send a webhook.test event
      security: [{ session: [] }]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [success, deliveryId]
                properties:
                  success: { type: boolean }
                  deliveryId: { type: string }
        default: { $ref: "#/components/responses/Failure" }

  /api/webhooks/{id}/rotate:
    post:
      tags: [Notifications]
      operationId: rotateWebhookSecret
      summary: Replace the secret
      description: For 24 hours requests are signed with the previous secret as well.
      security: [{ session: [] }]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Webhook" }
        default: { $ref: "#/components/responses/Failure" }

  /api/webhooks/{id}/enable:
    post:
      tags: [Notifications]
      operationId: enableWebhook
      summary: Enable a disabled webhook
      security: [{ session: [] }]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Webhook" }
        default: { $ref: "#/components/responses/Failure" }

  /api/webhooks/{id}/deliveries:
    get:
      tags: [Notifications]
      operationId: listDeliveries
      summary: List deliveries, newest first, 20 a page
      security: [{ session: [] }]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
        - { name: page, in: query, schema: { type: integer, minimum: 1 } }
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [success, deliveries, page]
                properties:
                  success: { type: boolean }
                  deliveries: { type: array, items: { $ref: "#/components/schemas/Delivery" } }
                  page: { type: integer }
        default: { $ref: "#/components/responses/Failure" }

  /api/webhooks/{id}/deliveries/{deliveryId}/redeliver:
    post:
      tags: [Notifications]
      operationId: redeliver
      summary: Send a delivery again, under the same id
      security: [{ session: [] }]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
        - { name: deliveryId, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [success, deliveryId]
                properties:
                  success: { type: boolean }
                  deliveryId: { type: string }
        default: { $ref: "#/components/responses/Failure" }

  /api/rank:
    get:
      operationId: getRank
      tags: [Statistics]
      summary: The 25 largest balances
      security: [{ session: [] }]
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [totalCoins, rankings]
                properties:
                  totalCoins: { $ref: "#/components/schemas/Coins" }
                  rankings:
                    type: array
                    items:
                      type: object
                      additionalProperties: false
                      required: [id, username, coins]
                      properties:
                        id: { type: string }
                        username:
                          type: string
                          description: "\"none\" for an account without a login."
                        coins: { $ref: "#/components/schemas/Coins" }
        default: { $ref: "#/components/responses/Failure" }

  /api/totalusers:
    get:
      operationId: getTotalUsers
      tags: [Statistics]
      summary: The number of accounts
      security: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [totalUsers]
                properties:
                  totalUsers: { type: integer }
        default: { $ref: "#/components/responses/Failure" }

  /api/me:
    get:
      operationId: getMe
      tags: [Statistics]
      summary: The session's account
      security: [{ session: [] }]
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required:
                  [userId, username, sats, coins, totalTransactions, lastClaimTs,
                   cooldownRemainingMs, cooldownMs, registered, createdAt, coinsStr, rank, claim]
                properties:
                  userId: { type: string }
                  username: { type: string, nullable: true }
                  sats: { type: integer }
                  coins: { type: number }
                  totalTransactions:
                    type: integer
                    description: Ledger rows that name this account.
                  lastClaimTs: { type: integer }
                  cooldownRemainingMs: { type: integer }
                  cooldownMs: { type: integer }
                  registered: { type: boolean }
                  createdAt: { type: integer, nullable: true, description: Epoch ms. }
                  coinsStr: { $ref: "#/components/schemas/Coins" }
                  rank:
                    type: integer
                    nullable: true
                    description: >-
                      From 1. Null for an account that is not on the leaderboard of up to 200.
                  claim:
                    type: object
                    additionalProperties: false
                    required:
                      [cooldownRemainingMs, lastClaimTimestamp, cooldownMs, claimAmount,
                       claimAmountSats]
                    properties:
                      cooldownRemainingMs: { type: integer }
                      lastClaimTimestamp: { type: integer }
                      cooldownMs: { type: integer }
                      claimAmount: { $ref: "#/components/schemas/Coins" }
                      claimAmountSats: { type: integer }
                  hasPassword: { type: boolean }
                  frozen: { type: boolean }
                  frozenReason: { type: string, nullable: true }
                  held: { $ref: "#/components/schemas/Coins" }
        default: { $ref: "#/components/responses/Failure" }

  /api/stats:
    get:
      operationId: getStats
      tags: [Statistics]
      summary: Figures for the whole bank
      security: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required:
                  [totalUsers, newUsers24h, holders, totalSats, totalTransactions,
                   transactions24h, volume24hSats, activeUsers24h, totalCards, openBills,
                   totalClaims, claims24h, claimCooldownMs, totalCoins, totalMinted, maxSupply,
                   volume24h, claimAmount, updatedAt]
                properties:
                  totalUsers: { type: integer }
                  newUsers24h: { type: integer }
                  holders: { type: integer }
                  totalSats: { type: integer }
                  totalTransactions: { type: integer }
                  transactions24h: { type: integer }
                  volume24hSats: { type: integer }
                  activeUsers24h:
                    type: integer
                    description: Exact below 256, estimated above.
                  totalCards: { type: integer }
                  openBills: { type: integer }
                  totalClaims: { type: integer }
                  claims24h: { type: integer }
                  claimCooldownMs: { type: integer }
                  totalCoins: { $ref: "#/components/schemas/Coins" }
                  totalMinted: { $ref: "#/components/schemas/Coins" }
                  maxSupply:
                    type: string
                    pattern: "^[0-9]+\\.[0-9]{8}$"
                    nullable: true
                    description: "Always null: the supply has no cap."
                  volume24h: { $ref: "#/components/schemas/Coins" }
                  claimAmount: { $ref: "#/components/schemas/Coins" }
                  updatedAt:
                    type: string
                    format: date-time
                    description: Every payment up to this time is counted.
        default: { $ref: "#/components/responses/Failure" }

  /api/stats/history:
    get:
      operationId: getStatsHistory
      tags: [Statistics]
      summary: Daily figures, oldest first, ending today (UTC)
      security: []
      parameters:
        - name: days
          in: query
          schema: { type: integer, minimum: 1, maximum: 365, default: 30 }
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [days]
                properties:
                  days:
                    type: array
                    items:
                      type: object
                      additionalProperties: false
                      required: [date, transactions, volume, volumeSats, claims]
                      properties:
                        date: { type: string, format: date }
                        transactions: { type: integer }
                        volume: { $ref: "#/components/schemas/Coins" }
                        volumeSats: { type: integer }
                        claims: { type: integer }
        default: { $ref: "#/components/responses/Failure" }

  /api/user/graph:
    get:
      operationId: getUserGraph
      tags: [Statistics]
      summary: The account's closing balance per day, oldest first, ending today (UTC)
      security: [{ session: [] }]
      parameters:
        - name: days
          in: query
          schema: { type: integer, minimum: 2, maximum: 365, default: 30 }
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [days]
                properties:
                  days:
                    type: array
                    items:
                      type: object
                      additionalProperties: false
                      required: [date, balance, balanceSats, in, out]
                      properties:
                        date: { type: string, format: date }
                        balance: { $ref: "#/components/schemas/Coins" }
                        balanceSats: { type: integer }
                        in: { $ref: "#/components/schemas/Coins" }
                        out: { $ref: "#/components/schemas/Coins" }
        default: { $ref: "#/components/responses/Failure" }

  /:
    get:
      tags: [Pages]
      operationId: walletPage
      summary: The wallet
      security: []
      responses:
        "200":
          description: The page, with an ETag and a Content-Security-Policy.
          content:
            text/html: { schema: { type: string } }
        "304": { description: If-None-Match names this version. }
        default: { $ref: "#/components/responses/Failure" }

  /admin:
    get:
      tags: [Pages]
      operationId: consolePage
      summary: The console
      description: The page is public. It asks for the admin token, which its data needs.
      security: []
      responses:
        "200":
          description: The page, with an ETag and a Content-Security-Policy.
          content:
            text/html: { schema: { type: string } }
        "304": { description: If-None-Match names this version. }
        default: { $ref: "#/components/responses/Failure" }

  /assets/{version}/{folder}/{file}:
    get:
      tags: [Pages]
      operationId: pageAsset
      summary: A script, style sheet or icon of the pages
      security: []
      parameters:
        - { name: version, in: path, required: true, schema: { type: string } }
        - { name: folder, in: path, required: true, schema: { type: string } }
        - { name: file, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: >-
            The file. Under the version that the pages name, it may be cached for a year.
          content:
            text/javascript: { schema: { type: string } }
            text/css: { schema: { type: string } }
            image/svg+xml: { schema: { type: string } }
        "304": { description: If-None-Match names this version. }
        default: { $ref: "#/components/responses/Failure" }

  /api/names:
    get:
      tags: [Pages]
      operationId: lookUpNames
      summary: Look up the usernames of accounts
      security: [{ session: [] }]
      parameters:
        - { name: name, in: query, schema: { type: string }, description: A username in place of ids. }
        - name: ids
          in: query
          description: "1 to 50 account ids, separated by commas."
          schema: { type: string }
      responses:
        "200":
          description: The accounts that exist. One without credentials has no username.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [success, accounts]
                properties:
                  success: { type: boolean }
                  accounts:
                    type: array
                    items:
                      type: object
                      additionalProperties: false
                      required: [userId, username]
                      properties:
                        userId: { type: string }
                        username: { type: string, nullable: true }
        default: { $ref: "#/components/responses/Failure" }

  /api/qr:
    get:
      tags: [Pages]
      operationId: drawQrCode
      summary: Draw a QR code
      security: [{ session: [] }]
      parameters:
        - name: text
          in: query
          required: true
          schema: { type: string, minLength: 1, maxLength: 500 }
      responses:
        "200":
          description: The code, one unit to a module.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [success, size, path]
                properties:
                  success: { type: boolean }
                  size:
                    type: integer
                    description: The length of a side, with the quiet zone.
                  path: { type: string, description: SVG path data for the dark modules. }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/stats:
    get:
      operationId: getAdminStats
      tags: [Admin]
      summary: The last 60 minutes, and the money supply
      security: [{ admin: [] }]
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [supply, minutes, updatedAt]
                properties:
                  supply:
                    type: object
                    additionalProperties: false
                    required: [totalCoins, totalSats, accounts, holders]
                    properties:
                      totalCoins: { $ref: "#/components/schemas/Coins" }
                      totalSats: { type: integer }
                      accounts: { type: integer }
                      holders: { type: integer }
                  minutes:
                    type: array
                    items:
                      type: object
                      additionalProperties: false
                      required: [at, done, refused, p50Ms, p99Ms, queued, oldestAgeMs]
                      properties:
                        at:
                          type: string
                          format: date-time
                          description: The start of the minute.
                        done: { type: integer }
                        refused: { type: integer }
                        p50Ms:
                          type: integer
                          nullable: true
                          description: From request to settlement. Null if nothing was measured.
                        p99Ms: { type: integer, nullable: true }
                        queued:
                          type: integer
                          description: The deepest queue that the timer saw, up to 10,000.
                        oldestAgeMs:
                          type: integer
                          description: The longest wait that the timer saw.
                    description: Always 60, oldest first. The last is the current minute.
                  updatedAt:
                    type: string
                    format: date-time
                    description: Every payment up to this time is counted.
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/mint:
    post:
      tags: [Admin]
      operationId: mint
      summary: Make new coins
      security: [{ admin: [] }]
      parameters:
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/MintRequest" }
      responses:
        "200": { $ref: "#/components/responses/Paid" }
        "202": { $ref: "#/components/responses/Accepted" }
        "409": { $ref: "#/components/responses/Conflict" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/audit:
    get:
      tags: [Admin]
      operationId: audit
      summary: Check that the balances add up to what was minted
      description: Reads every account.
      security: [{ admin: [] }]
      responses:
        "200":
          description: The totals.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Audit" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/health:
    get:
      tags: [Admin]
      operationId: getParts
      summary: Probe the store, the queue and the cache
      security: [{ admin: [] }]
      responses:
        "200":
          description: The state of each.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PartsHealth" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/log:
    get:
      tags: [Admin]
      operationId: listAdminActions
      summary: List what operators changed, newest first
      security: [{ admin: [] }]
      parameters:
        - { $ref: "#/components/parameters/Page" }
        - { $ref: "#/components/parameters/Cursor" }
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AdminLog" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/accounts/{userId}:
    get:
      tags: [Admin]
      operationId: getAccount
      summary: Look up an account and its history
      security: [{ admin: [] }]
      parameters:
        - { name: userId, in: path, required: true, schema: { type: string } }
        - { $ref: "#/components/parameters/Page" }
        - { $ref: "#/components/parameters/Cursor" }
        - { $ref: "#/components/parameters/With" }
        - { $ref: "#/components/parameters/Since" }
        - { $ref: "#/components/parameters/Until" }
        - { $ref: "#/components/parameters/Before" }
      responses:
        "200":
          description: The account, and one page of its rows.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AccountDetail" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/operations:
    get:
      tags: [Admin]
      operationId: searchOperations
      summary: List operations by state or by account
      description: At least one of `state` and `account` is required.
      security: [{ admin: [] }]
      parameters:
        - { $ref: "#/components/parameters/State" }
        - { name: account, in: query, schema: { type: string } }
        - { $ref: "#/components/parameters/Page" }
        - { $ref: "#/components/parameters/Cursor" }
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OperationPage" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/operations/{txId}:
    get:
      tags: [Admin]
      operationId: findOperation
      summary: Look up anyone's operation
      security: [{ admin: [] }]
      parameters:
        - { name: txId, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: The operation.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Operation" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }
    delete:
      tags: [Admin]
      operationId: cancelAsOperator
      summary: Cancel a payment that has not run
      description: >-
        A moderator may do this.
      security: [{ admin: [] }]
      parameters:
        - { name: txId, in: path, required: true, schema: { type: string } }
        - { name: reason, in: query, schema: { type: string } }
      responses:
        "200":
          description: The operation as it is now.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Operation" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/queue:
    get:
      tags: [Admin]
      operationId: getQueue
      summary: Read the queue's switches and counts
      security: [{ admin: [] }]
      responses:
        "200":
          description: The queue.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/QueueStatus" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/queue/pause:
    post:
      tags: [Admin]
      operationId: pauseQueue
      summary: Stop settling
      security: [{ admin: [] }]
      responses:
        "200": { $ref: "#/components/responses/Switches" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/queue/resume:
    post:
      tags: [Admin]
      operationId: resumeQueue
      summary: Settle again
      security: [{ admin: [] }]
      responses:
        "200": { $ref: "#/components/responses/Switches" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/queue/limits:
    put:
      tags: [Admin]
      operationId: limitQueue
      summary: Limit the rate or the concurrency of settlement
      security: [{ admin: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/QueueLimits" }
      responses:
        "200": { $ref: "#/components/responses/Switches" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/queue/dead:
    get:
      tags: [Admin]
      operationId: listDeadLetters
      summary: List dead letters, oldest first
      security: [{ admin: [] }]
      parameters:
        - { $ref: "#/components/parameters/Page" }
        - { $ref: "#/components/parameters/Cursor" }
        - { name: q, in: query, schema: { type: string }, description: "Part of an id, cause, kind or owner." }
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/DeadLetterPage" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/queue/dead/retry:
    post:
      tags: [Admin]
      operationId: retryDeadLetters
      summary: Queue the dead operations again
      description: Stops after 15 seconds. Call it again until `retried` is 0.
      security: [{ admin: [] }]
      responses:
        "200":
          description: How many were queued.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Retried" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/queue/dead/{txId}/retry:
    post:
      tags: [Admin]
      operationId: retryDeadLetter
      summary: Queue one dead operation again
      security: [{ admin: [] }]
      parameters:
        - { name: txId, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: It was queued.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Retried" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/queue/dead/{txId}:
    delete:
      tags: [Admin]
      operationId: discardDeadLetter
      summary: Cancel a dead operation, or drop an unreadable message
      security: [{ admin: [] }]
      parameters:
        - { name: txId, in: path, required: true, schema: { type: string } }
      responses:
        "200": { $ref: "#/components/responses/Success" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }

  /health:
    get:
      tags: [Service]
      operationId: getHealth
      summary: Whether the process answers
      security: []
      responses:
        "200":
          description: It does.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Health" }
        default: { $ref: "#/components/responses/Failure" }

  /ready:
    get:
      tags: [Service]
      operationId: getReadiness
      summary: Whether the store works
      security: []
      responses:
        "200":
          description: It does.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Readiness" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Failure" }

  /metrics:
    get:
      tags: [Service]
      operationId: getMetrics
      summary: Metrics for Prometheus
      description: Served by `./coin serve` only. On AWS the metrics go to CloudWatch.
      security: [{ admin: [] }]
      responses:
        "200":
          description: The Prometheus text format.
          content:
            text/plain:
              schema: { type: string }
        default: { $ref: "#/components/responses/Failure" }

  /docs:
    get:
      tags: [Pages]
      operationId: referencePage
      summary: The API reference
      security: []
      responses:
        "200":
          description: The page, with an ETag and a Content-Security-Policy.
          content:
            text/html: { schema: { type: string } }
        "304": { description: If-None-Match names this version. }
        default: { $ref: "#/components/responses/Failure" }

  /openapi.yaml:
    get:
      tags: [Service]
      operationId: getOpenApi
      summary: This document
      security: []
      responses:
        "200":
          description: OpenAPI 3.0.
          content:
            application/yaml:
              schema: { type: string }
        default: { $ref: "#/components/responses/Failure" }

  /api/queue/info:
    get:
      tags: [Service]
      operationId: getQueueInfo
      summary: The length of the queue
      description: A 404 unless EXPOSE_INTERNALS is true.
      security: []
      responses:
        "200":
          description: The queue, with each operation counted as 1,024 bytes.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/QueueInfo" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }

  /api/queue/status/{id}:
    get:
      tags: [Service]
      operationId: getQueueState
      summary: The state of a txId, without accounts or amounts
      description: A 404 unless EXPOSE_INTERNALS is true.
      security: []
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: The state.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/QueueState" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }

  /site:
    get:
      tags: [Pages]
      operationId: oldSite
      summary: Go from the Coin API's site to the wallet
      security: []
      responses:
        "302": { $ref: "#/components/responses/Moved" }
        default: { $ref: "#/components/responses/Failure" }

  /site/{page}:
    get:
      tags: [Pages]
      operationId: oldSitePage
      summary: Go from a page of that site to the wallet
      security: []
      parameters:
        - { name: page, in: path, required: true, schema: { type: string } }
      responses:
        "302": { $ref: "#/components/responses/Moved" }
        default: { $ref: "#/components/responses/Failure" }

  /terms:
    get:
      tags: [Pages]
      operationId: oldTerms
      summary: Go from the Coin API's documents to the API reference
      security: []
      responses:
        "302": { $ref: "#/components/responses/Moved" }
        default: { $ref: "#/components/responses/Failure" }

  /terms/{page}:
    get:
      tags: [Pages]
      operationId: oldTermsPage
      summary: Go from one of those documents to the API reference
      security: []
      parameters:
        - { name: page, in: path, required: true, schema: { type: string } }
      responses:
        "302": { $ref: "#/components/responses/Moved" }
        default: { $ref: "#/components/responses/Failure" }

  /api/backup/reset:
    post:
      tags: [Backups]
      operationId: resetBackups
      summary: Replace all backup codes
      security: [{ session: [] }]
      responses:
        "200":
          description: Twelve new codes.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/NewBackups" }
        default: { $ref: "#/components/responses/Failure" }

  /api/account/secure:
    post:
      tags: [Accounts]
      operationId: secureAccount
      summary: Take the account back from a thief
      description: >-
        Sets the password, and ends every other session, every login link, card and backup code,
        all delayed payments, schedules and webhooks, and the mail address. It makes a new main
        card. Open holds stay. It is safe to repeat.
      security: [{ session: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SecureRequest" }
      responses:
        "200":
          description: How many of each kind were ended.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Secured" }
        "409": { $ref: "#/components/responses/Conflict" }
        default: { $ref: "#/components/responses/Failure" }

  /api/login/link:
    post:
      tags: [Accounts]
      operationId: logInByLink
      summary: Start a session with the code of a login link
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/LinkRequest" }
      responses:
        "200":
          description: A session of 24 hours.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Registered" }
        default: { $ref: "#/components/responses/Failure" }

  /api/statement.csv:
    get:
      tags: [Payments]
      operationId: getStatement
      summary: Download history as CSV
      description: >-
        At most 5,000 rows, newest first. A card needs the scope `history`.
      security: [{ session: [] }, { card: [] }]
      parameters:
        - { $ref: "#/components/parameters/Since" }
        - { $ref: "#/components/parameters/Until" }
        - { $ref: "#/components/parameters/With" }
      responses:
        "200":
          description: The rows, in UTF-8 with a byte-order mark.
          content:
            text/csv:
              schema: { type: string }
        default: { $ref: "#/components/responses/Failure" }

  /api/tx/{txid}/refund:
    post:
      tags: [Payments]
      operationId: refund
      summary: Give back a payment that you received
      description: >-
        Without an amount, all that remains. Refunds and reversals never add up to more than the
        payment. A card needs the scope `pay`.
      security: [{ session: [] }, { card: [] }]
      parameters:
        - { name: txid, in: path, required: true, schema: { type: string } }
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RefundRequest" }
      responses:
        "200": { $ref: "#/components/responses/Booked" }
        "202": { $ref: "#/components/responses/Accepted" }
        "402": { $ref: "#/components/responses/LowFunds" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }

  /api/bills/{billId}:
    get:
      tags: [Bills]
      operationId: getBillStatus
      summary: Read a bill in any stage, or wait for it
      description: >-
        With `wait`, the request is held while the bill is open.
      security: []
      parameters:
        - { name: billId, in: path, required: true, schema: { type: string } }
        - { $ref: "#/components/parameters/Wait" }
      responses:
        "200":
          description: The bill.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/BillStatus" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }
    delete:
      tags: [Bills]
      operationId: cancelBill
      summary: Cancel a bill, or take it off your list
      description: >-
        Its payee or its maker cancels it. The billed account only takes it off its own list. A
        limited card cancels the bills that it made.
      security: [{ session: [] }, { card: [] }]
      parameters:
        - { name: billId, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: The bill as it is now.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/BillStatus" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        default: { $ref: "#/components/responses/Failure" }

  /api/holds:
    post:
      tags: [Holds]
      operationId: placeHold
      summary: Set coins aside for a payee
      description: >-
        The coins leave the balance, for a day unless `expiresInMs` says otherwise. The reply has
        `holdId`. A card needs the scope `pay`.
      security: [{ session: [] }, { card: [] }]
      parameters:
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/HoldRequest" }
      responses:
        "200": { $ref: "#/components/responses/Booked" }
        "202": { $ref: "#/components/responses/Accepted" }
        "402": { $ref: "#/components/responses/LowFunds" }
        "409": { $ref: "#/components/responses/Conflict" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }
    get:
      tags: [Holds]
      operationId: listHolds
      summary: List the holds that you placed and those for you
      security: [{ session: [] }, { card: [] }]
      parameters:
        - { name: status, in: query, schema: { type: string, enum: [open] } }
        - { $ref: "#/components/parameters/Cursor" }
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/HoldPage" }
        default: { $ref: "#/components/responses/Failure" }

  /api/holds/{holdId}:
    get:
      tags: [Holds]
      operationId: getHold
      summary: Read a hold
      security: [{ session: [] }, { card: [] }]
      parameters:
        - { name: holdId, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: The hold.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Hold" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }

  /api/holds/{holdId}/capture:
    post:
      tags: [Holds]
      operationId: captureHold
      summary: Take all or part of a hold
      description: >-
        For the payee. The rest goes back. A card needs the scope `pay`, or for all of it
        `receive`.
      security: [{ session: [] }, { card: [] }]
      parameters:
        - { name: holdId, in: path, required: true, schema: { type: string } }
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CaptureRequest" }
      responses:
        "200": { $ref: "#/components/responses/Booked" }
        "202": { $ref: "#/components/responses/Accepted" }
        "402": { $ref: "#/components/responses/LowFunds" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }

  /api/holds/{holdId}/release:
    post:
      tags: [Holds]
      operationId: releaseHold
      summary: Give all of a hold back
      description: >-
        For the payee. A card needs the scope `pay`.
      security: [{ session: [] }, { card: [] }]
      parameters:
        - { name: holdId, in: path, required: true, schema: { type: string } }
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/PaymentOptions" }
      responses:
        "200": { $ref: "#/components/responses/Booked" }
        "202": { $ref: "#/components/responses/Accepted" }
        "402": { $ref: "#/components/responses/LowFunds" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }

  /api/connect:
    post:
      tags: [Apps]
      operationId: requestCard
      summary: Ask a player for a limited card
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ConnectRequest" }
      responses:
        "200":
          description: Send the player to `url`, and poll with `deviceCode`.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ConnectCodes" }
        "429": { $ref: "#/components/responses/TooMany" }
        default: { $ref: "#/components/responses/Failure" }

  /api/connect/{userCode}:
    get:
      tags: [Apps]
      operationId: getCardRequest
      summary: Read what an app asks for
      security: [{ session: [] }]
      parameters:
        - { name: userCode, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: The terms.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ConnectTerms" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }

  /api/connect/approve:
    post:
      tags: [Apps]
      operationId: approveCard
      summary: Give an app its card
      description: >-
        Scopes and limits may be lowered.
      security: [{ session: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Approval" }
      responses:
        "200": { $ref: "#/components/responses/Success" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        default: { $ref: "#/components/responses/Failure" }

  /api/connect/deny:
    post:
      tags: [Apps]
      operationId: denyCard
      summary: Refuse an app its card
      security: [{ session: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Denial" }
      responses:
        "200": { $ref: "#/components/responses/Success" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        default: { $ref: "#/components/responses/Failure" }

  /api/connect/token:
    post:
      tags: [Apps]
      operationId: collectCard
      summary: Collect the card
      description: >-
        Until then a 400 with AUTHORIZATION_PENDING, or for good with ACCESS_DENIED or
        EXPIRED_TOKEN.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/DeviceCode" }
      responses:
        "200":
          description: The card, with the terms that the player granted.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ConnectedCard" }
        default: { $ref: "#/components/responses/Failure" }

  /api/discord/interactions:
    post:
      tags: [Discord]
      operationId: answerInteraction
      summary: Answer a command, button or form in Discord
      description: >-
        Only Discord calls this. A signature that is missing, wrong or more than five minutes old
        gets 401. Without COIN_DISCORD_PUBLIC_KEY the answer is 404.
      security: []
      parameters:
        - { name: X-Signature-Ed25519, in: header, required: true, schema: { type: string } }
        - { name: X-Signature-Timestamp, in: header, required: true, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, description: "An interaction, as Discord defines it." }
      responses:
        "200":
          description: An interaction response, as Discord defines it. A refusal is a message too.
          content:
            application/json:
              schema:
                type: object
                required: [type]
                properties:
                  type: { type: integer, enum: [1, 4, 5, 7, 9] }
                  data: { type: object, additionalProperties: true }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/me:
    get:
      tags: [Admin]
      operationId: getOperator
      summary: Read the name and role of this token
      security: [{ admin: [] }]
      responses:
        "200":
          description: The operator.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Operator" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/accounts:
    get:
      tags: [Admin]
      operationId: findAccounts
      summary: Find accounts
      security: [{ admin: [] }]
      parameters:
        - { name: q, in: query, schema: { type: string }, description: "An id, or a name in any case." }
        - { $ref: "#/components/parameters/Cursor" }
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AccountPage" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/names:
    get:
      tags: [Admin]
      operationId: getNamesAsOperator
      summary: Read the names of accounts
      security: [{ admin: [] }]
      parameters:
        - { name: ids, in: query, schema: { type: string }, description: Up to 50 with commas between. }
        - { name: name, in: query, schema: { type: string }, description: A username in place of ids. }
      responses:
        "200":
          description: Those that exist.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Names" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/accounts/{userId}/login-link:
    post:
      tags: [Admin]
      operationId: issueLoginLink
      summary: Make a login link
      description: >-
        It works once, within 15 minutes. The account is opened if it is new.
      security: [{ admin: [] }]
      parameters:
        - { name: userId, in: path, required: true, schema: { type: string } }
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ReasonRequest" }
      responses:
        "200":
          description: The link.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/LoginLink" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/accounts/{userId}/freeze:
    post:
      tags: [Admin]
      operationId: freeze
      summary: Stop all coins from leaving an account
      description: >-
        A moderator may do this.
      security: [{ admin: [] }]
      parameters:
        - { name: userId, in: path, required: true, schema: { type: string } }
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ReasonRequest" }
      responses:
        "200":
          description: It is frozen.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Frozen" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/accounts/{userId}/unfreeze:
    post:
      tags: [Admin]
      operationId: unfreeze
      summary: Lift a freeze
      description: >-
        A moderator may do this.
      security: [{ admin: [] }]
      parameters:
        - { name: userId, in: path, required: true, schema: { type: string } }
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ReasonRequest" }
      responses:
        "200":
          description: It is not frozen.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Frozen" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/accounts/{userId}/secure:
    post:
      tags: [Admin]
      operationId: secureAsOperator
      summary: End all credentials of an account
      description: >-
        No password works until one is set by way of a login link.
      security: [{ admin: [] }]
      parameters:
        - { name: userId, in: path, required: true, schema: { type: string } }
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ReasonRequest" }
      responses:
        "200":
          description: How many of each kind were ended.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Secured" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/burn:
    post:
      tags: [Admin]
      operationId: burn
      summary: Destroy coins
      security: [{ admin: [] }]
      parameters:
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/BurnRequest" }
      responses:
        "200": { $ref: "#/components/responses/Booked" }
        "202": { $ref: "#/components/responses/Accepted" }
        "402": { $ref: "#/components/responses/LowFunds" }
        "409": { $ref: "#/components/responses/Conflict" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/tx/{txid}:
    get:
      tags: [Admin]
      operationId: getTransactionAsOperator
      summary: Read a ledger row with its memo
      security: [{ admin: [] }]
      parameters:
        - { name: txid, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: The row.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TransactionDetail" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/tx/{txid}/reverse:
    post:
      tags: [Admin]
      operationId: reverse
      summary: Move a payment back, or burn a mint
      description: >-
        Without an amount, all that has not been refunded or reversed. It never overdraws.
      security: [{ admin: [] }]
      parameters:
        - { name: txid, in: path, required: true, schema: { type: string } }
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ReversalRequest" }
      responses:
        "200": { $ref: "#/components/responses/Booked" }
        "202": { $ref: "#/components/responses/Accepted" }
        "402": { $ref: "#/components/responses/LowFunds" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/bills/{billId}:
    get:
      tags: [Admin]
      operationId: getBillAsOperator
      summary: Read a bill
      security: [{ admin: [] }]
      parameters:
        - { name: billId, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: The bill.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/BillStatus" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/holds/{holdId}/release:
    post:
      tags: [Admin]
      operationId: releaseHoldAsOperator
      summary: Give a hold back to its payer
      security: [{ admin: [] }]
      parameters:
        - { name: holdId, in: path, required: true, schema: { type: string } }
        - { $ref: "#/components/parameters/IdempotencyKey" }
        - { $ref: "#/components/parameters/Prefer" }
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ForcedReleaseRequest" }
      responses:
        "200": { $ref: "#/components/responses/Booked" }
        "202": { $ref: "#/components/responses/Accepted" }
        "402": { $ref: "#/components/responses/LowFunds" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "504": { $ref: "#/components/responses/Timeout" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/tokens:
    get:
      tags: [Admin]
      operationId: listTokens
      summary: List the named tokens
      security: [{ admin: [] }]
      responses:
        "200":
          description: Oldest first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TokenList" }
        default: { $ref: "#/components/responses/Failure" }
    post:
      tags: [Admin]
      operationId: issueToken
      summary: Make a named token
      security: [{ admin: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/TokenRequest" }
      responses:
        "200":
          description: The token, which is shown only here.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/IssuedToken" }
        "409": { $ref: "#/components/responses/Conflict" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/tokens/{id}:
    delete:
      tags: [Admin]
      operationId: revokeToken
      summary: Revoke a named token
      security: [{ admin: [] }]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
        - { name: reason, in: query, schema: { type: string } }
      responses:
        "200": { $ref: "#/components/responses/Success" }
        "404": { $ref: "#/components/responses/NotFound" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/operations/{txId}/promote:
    post:
      tags: [Admin]
      operationId: promoteOperation
      summary: Run a delayed payment now
      description: >-
        A moderator may do this.
      security: [{ admin: [] }]
      parameters:
        - { name: txId, in: path, required: true, schema: { type: string } }
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ReasonRequest" }
      responses:
        "200":
          description: The operation as it is now.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Operation" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        default: { $ref: "#/components/responses/Failure" }

  /api/admin/queue/dead/discard:
    post:
      tags: [Admin]
      operationId: discardDeadLetters
      summary: Discard several dead letters
      description: >-
        A moderator may do this.
      security: [{ admin: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/DiscardRequest" }
      responses:
        "200":
          description: How many of them were dead letters.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Discarded" }
        default: { $ref: "#/components/responses/Failure" }

components:
  securitySchemes:
    session: { type: http, scheme: bearer, description: A sessionId. }
    card: { type: apiKey, in: header, name: X-Card-Code, description: A main or limited card. }
    admin: { type: http, scheme: bearer, description: COIN_ADMIN_TOKEN or a named token. }

  parameters:
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: Makes a retry safe, and is private to the payer. Send this or `txId`, not both.
      schema: { type: string, minLength: 1, maxLength: 255 }
    Prefer:
      name: Prefer
      in: header
      description: Asks for a 202 in place of the wait.
      schema: { type: string, enum: [respond-async] }
    Page:
      name: page
      in: query
      description: Anything but a positive whole number means 1.
      schema: { type: integer, minimum: 1, maximum: 1000, default: 1 }
    Cursor:
      name: cursor
      in: query
      description: The `nextCursor` of the page before, in place of `page`.
      schema: { type: string }
    With:
      name: with
      in: query
      description: The id of the other party.
      schema: { type: string }
    Since:
      name: since
      in: query
      description: An epoch in ms, an ISO 8601 time with an offset, or a day in UTC from its start.
      schema: { type: string }
    Until:
      name: until
      in: query
      description: As `since`, and inclusive. A day counts to its end.
      schema: { type: string }
    Before:
      name: before
      in: query
      description: The id of one of the account's rows. Only older rows are listed.
      schema: { type: string }
    State:
      name: state
      in: query
      schema: { $ref: "#/components/schemas/State" }
    Wait:
      name: wait
      in: query
      description: Seconds to wait for a final state. More than 25 counts as 25.
      schema: { type: integer, minimum: 0, maximum: 3600, default: 0 }

  headers:
    TxId:
      description: The id of the ledger row, or of the operation while there is no row.
      required: true
      schema: { type: string }
    Replay:
      description: Present when an earlier request had recorded the operation.
      schema: { type: string, enum: ["true"] }
    Location:
      description: The path of the page, or at which to poll the operation.
      required: true
      schema: { type: string }
    RetryAfter:
      description: Seconds until the cause passes, where that is known.
      schema: { type: integer, minimum: 1 }

  responses:
    Success:
      description: Done.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Success" }
    Settled:
      description: Settled for good.
      headers:
        X-Tx-Id: { $ref: "#/components/headers/TxId" }
        Idempotent-Replay: { $ref: "#/components/headers/Replay" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Success" }
    Paid:
      description: Settled for good.
      headers:
        X-Tx-Id: { $ref: "#/components/headers/TxId" }
        Idempotent-Replay: { $ref: "#/components/headers/Replay" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Receipt" }
    Booked:
      description: Settled for good, with what its ledger row adds.
      headers:
        X-Tx-Id: { $ref: "#/components/headers/TxId" }
        Idempotent-Replay: { $ref: "#/components/headers/Replay" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/RowReceipt" }
    Accepted:
      description: Recorded for good, and not settled yet. Poll the `Location`.
      headers:
        X-Tx-Id: { $ref: "#/components/headers/TxId" }
        Idempotent-Replay: { $ref: "#/components/headers/Replay" }
        Location: { $ref: "#/components/headers/Location" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Accepted" }
    Moved:
      description: The page is at `Location`.
      headers:
        Location: { $ref: "#/components/headers/Location" }
    Switches:
      description: The switches as they are now.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Switches" }
    LowFunds:
      description: INSUFFICIENT_FUNDS. No money moved.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Failure" }
    Forbidden:
      description: The credential is missing or wrong, or may not do this.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Failure" }
    NotFound:
      description: What the request names does not exist.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Failure" }
    Conflict:
      description: The id or name is taken, it is too late, or the account has as many as it may.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Failure" }
    Gone:
      description: BILL_EXPIRED.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Failure" }
    TooMany:
      description: A limit, lock or cooldown. No money moved.
      headers:
        Retry-After: { $ref: "#/components/headers/RetryAfter" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Failure" }
    Unavailable:
      description: Try again later.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Failure" }
    Timeout:
      description: >-
        The wait ended first. Without `txId` in the body the payment is cancelled for good. With
        it the payment is still queued.
      headers:
        X-Tx-Id: { $ref: "#/components/headers/TxId" }
        Idempotent-Replay: { $ref: "#/components/headers/Replay" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Failure" }
    Failure:
      description: >-
        Any route can answer 400 for bad input, 403 for a bad credential, 413 above 1 MB, 429 at a
        limit, and 503 while the store is down. `code` names the cause.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Failure" }

  schemas:
    AccountId:
      type: string
      description: Digits. An imported account may have any text. Minted coins come from twelve zeros.
      example: "481516234200000001"
    Coins:
      type: string
      description: Coins with exactly 8 decimals. One coin is 100,000,000 sats.
      pattern: '^[0-9]+\.[0-9]{8}$'
      example: "0.00100000"
    OptionalCoins:
      type: string
      nullable: true
      pattern: '^[0-9]+\.[0-9]{8}$'
    CoinNumber:
      type: number
      description: Coins as a bare number, never with an exponent.
      minimum: 0
    Sats: { type: integer, format: int64, minimum: 0 }
    Millis: { type: integer, format: int64, minimum: 0, description: A length of time. }
    EpochMillis: { type: integer, format: int64, minimum: 0 }
    Date:
      type: string
      format: date-time
      description: UTC, with milliseconds.
      pattern: '^[0-9-]{10}T[0-9:]{8}\.[0-9]{3}Z$'
    OptionalDate: { type: string, format: date-time, nullable: true }
    State: { type: string, enum: [delayed, queued, done, refused, cancelled, dead] }
    Scope: { type: string, enum: [read, receive, claim, pay, history] }
    Role: { type: string, enum: [viewer, moderator, owner] }
    Memo: { type: string, maxLength: 140, description: One line that both parties see. }
    Reason: { type: string, maxLength: 200, description: "For the log, and for the player." }
    Name: { type: string, description: "A username, in place of toId. An unknown one is a 404." }
    NextCursor: { type: string, nullable: true, description: Pass it as `cursor` for the next page. }
    AmountInput:
      description: >-
        Coins, cut to 8 decimals, from 0.00000001 to 92233720368.54775807. Exponents work. A string
        may have a decimal comma, unless that could mark thousands.
      oneOf: [{ type: number }, { type: string }]
      example: "0.5"
    AccountInput:
      description: >-
        1 to 32 digits. Send a string, since a number above 2^53 counts only if that account exists.
      oneOf: [{ type: string, pattern: "^[0-9]{1,32}$" }, { type: integer, minimum: 1 }]
    InstantInput:
      description: An epoch in ms, or an ISO 8601 time with an offset. An epoch in seconds is refused.
      oneOf: [{ type: integer, format: int64 }, { type: string, format: date-time }]
    BillTimeInput:
      description: >-
        The expiry, as a duration such as 30m (units s, m, h, d, w) or an epoch in ms. None, or an
        epoch at most a minute ahead, means 90 days.
      oneOf: [{ type: string }, { type: integer, format: int64 }]
    Code:
      type: string
      description: The stable name of a cause.
      enum:
        [INVALID_JSON, INVALID_FIELD, MISSING_FIELD, INVALID_AMOUNT, INVALID_TARGET,
         INVALID_TX_ID, INVALID_TIME, INVALID_USERNAME, INVALID_PASSWORD, SELF_TRANSFER,
         PAYLOAD_TOO_LARGE, NOT_FOUND, METHOD_NOT_ALLOWED, UNAUTHORIZED, FORBIDDEN,
         WRONG_CREDENTIALS, USERNAME_TAKEN, LOGIN_LOCKED, REGISTRATION_LIMIT, CARD_NOT_FOUND,
         FROM_CARD_NOT_FOUND, TO_CARD_NOT_FOUND, CARD_LOCKED, CARD_EXPIRED, CARD_REVOKED,
         CARD_SCOPE, CARD_LIMIT, INSUFFICIENT_FUNDS, BALANCE_LIMIT, COOLDOWN_ACTIVE,
         BILL_NOT_FOUND, BILL_EXPIRED, BACKUP_NOT_FOUND, BACKUP_SAME_ACCOUNT, BACKUP_EMPTY,
         INVALID_TRANSACTION, TXID_CONFLICT, OPERATION_NOT_FOUND, TOO_LATE, CANCELLED,
         SCHEDULE_NOT_FOUND, TOO_MANY_PENDING, LIMIT_REACHED, WEBHOOK_NOT_FOUND,
         DELIVERY_NOT_FOUND, INVALID_URL, INVALID_EMAIL, INVALID_CONFIRMATION, NOT_CONFIGURED,
         RATE_LIMIT_EXCEEDED, QUEUE_FULL, QUEUE_TIMEOUT, AUDIT_BUSY, UNAVAILABLE, INTERNAL_ERROR,
         LOW_FUNDS, ACCOUNT_FROZEN, ACCOUNT_NOT_FOUND, INVALID_LINK, TOKEN_NOT_FOUND,
         ALREADY_REFUNDED, NOT_REFUNDABLE, HOLD_NOT_FOUND, HOLD_CLOSED, AUTHORIZATION_PENDING,
         ACCESS_DENIED, EXPIRED_TOKEN]
    Failure:
      type: object
      additionalProperties: false
      required: [success, error, code, message]
      properties:
        success: { type: boolean, enum: [false] }
        error:
          type: string
          description: The wording that Coin API clients expect.
        code: { $ref: "#/components/schemas/Code" }
        message:
          type: string
          description: The cause, for a person.
        retryAfterMs: { $ref: "#/components/schemas/Millis" }
        txId:
          type: string
          description: An operation whose outcome is still open.
        errorCode: { type: string, enum: [INVALID_TRANSACTION] }
        sessionCreated: { type: boolean, enum: [false] }
        passwordCorrect: { type: boolean, enum: [false] }
        nextClaimInMs: { $ref: "#/components/schemas/Millis" }
        cooldownMs: { $ref: "#/components/schemas/Millis" }
        lastClaimTs: { $ref: "#/components/schemas/EpochMillis" }
    Success:
      type: object
      additionalProperties: false
      required: [success]
      properties:
        success: { type: boolean, enum: [true] }
    PaymentOptions:
      description: What every route that moves money takes. The first request under an id fixes them.
      type: object
      properties:
        txId:
          type: string
          pattern: "^[A-Za-z0-9_.:-]{1,80}$"
          description: >-
            Makes a retry safe, and becomes the public id of the ledger row. The whole bank shares
            these ids, so prefer the header `Idempotency-Key`.
        delay: { type: integer, format: int64, minimum: 0, description: Run after this many ms. }
        runAt: { $ref: "#/components/schemas/InstantInput" }
        priority: { type: string, enum: [normal, bulk], description: Normal unless given. }
        attempts:
          type: integer
          minimum: 1
          maximum: 100
          description: How often to try while funds are low. Once unless given.
        backoff:
          type: object
          properties:
            type: { type: string, enum: [fixed, exponential], description: Fixed unless given. }
            delay: { type: integer, format: int64, minimum: 0, description: 1000 ms unless given. }
            jitter: { type: number, minimum: 0, maximum: 1, description: The most taken off a pause. }
        resultTTL:
          type: integer
          format: int64
          minimum: 1
          description: How many ms the result can be polled, and a refusal is replayed.
        expiresAt: { $ref: "#/components/schemas/InstantInput" }
    Credentials:
      type: object
      required: [username, password]
      properties:
        username: { type: string, minLength: 1, maxLength: 64 }
        password: { type: string, format: password, minLength: 4, maxLength: 128 }
    CredentialsChange:
      type: object
      required: [password]
      properties:
        password: { type: string, format: password, minLength: 4, maxLength: 128 }
        username: { type: string, minLength: 1, maxLength: 64 }
    CredentialsUpdate:
      type: object
      required: [username, passwordHash]
      properties:
        username: { type: string, minLength: 1, maxLength: 64 }
        passwordHash:
          type: string
          pattern: "^[0-9a-fA-F]{64}$"
          description: The SHA-256 of the password.
    Registered:
      type: object
      additionalProperties: false
      required: [success, userId, sessionId]
      properties:
        success: { type: boolean, enum: [true] }
        userId: { $ref: "#/components/schemas/AccountId" }
        sessionId: { type: string }
    LoginResult:
      oneOf:
        - { $ref: "#/components/schemas/LoggedIn" }
        - { $ref: "#/components/schemas/Failure" }
    LoggedIn:
      type: object
      additionalProperties: false
      required: [sessionCreated, passwordCorrect, userId, sessionId, saldo, cooldownRemainingMs]
      properties:
        sessionCreated: { type: boolean, enum: [true] }
        passwordCorrect: { type: boolean, enum: [true] }
        userId: { $ref: "#/components/schemas/AccountId" }
        sessionId: { type: string }
        saldo: { $ref: "#/components/schemas/CoinNumber" }
        cooldownRemainingMs: { $ref: "#/components/schemas/Millis" }
    Balance:
      type: object
      additionalProperties: false
      required: [coins]
      properties:
        coins: { $ref: "#/components/schemas/CoinNumber" }
    TransferRequest:
      allOf:
        - { $ref: "#/components/schemas/PaymentOptions" }
        - type: object
          required: [amount]
          properties:
            toId: { $ref: "#/components/schemas/AccountInput" }
            amount: { $ref: "#/components/schemas/AmountInput" }
            toName: { $ref: "#/components/schemas/Name" }
            memo: { $ref: "#/components/schemas/Memo" }
    CardTransferRequest:
      allOf:
        - { $ref: "#/components/schemas/PaymentOptions" }
        - type: object
          required: [cardCode, amount]
          properties:
            cardCode: { type: string }
            toId: { $ref: "#/components/schemas/AccountInput" }
            amount: { $ref: "#/components/schemas/AmountInput" }
            toName: { $ref: "#/components/schemas/Name" }
            memo: { $ref: "#/components/schemas/Memo" }
    CardPaymentRequest:
      allOf:
        - { $ref: "#/components/schemas/PaymentOptions" }
        - type: object
          required: [fromCard, toCard, amount]
          properties:
            fromCard: { type: string }
            toCard: { type: string }
            amount: { $ref: "#/components/schemas/AmountInput" }
            memo: { $ref: "#/components/schemas/Memo" }
    BatchRequest:
      allOf:
        - { $ref: "#/components/schemas/PaymentOptions" }
        - type: object
          required: [transfers]
          properties:
            transfers: { $ref: "#/components/schemas/BatchEntries" }
            atomic: { type: boolean }
            memo: { $ref: "#/components/schemas/Memo" }
    BatchEntries:
      description: At most 20 in an atomic batch.
      type: array
      minItems: 1
      maxItems: 1000
      items:
        type: object
        required: [amount]
        properties:
          toId: { $ref: "#/components/schemas/AccountInput" }
          amount: { $ref: "#/components/schemas/AmountInput" }
          toName: { $ref: "#/components/schemas/Name" }
          memo: { $ref: "#/components/schemas/Memo" }
    Receipt:
      type: object
      additionalProperties: false
      required: [success, txId, date]
      properties:
        success: { type: boolean, enum: [true] }
        txId: { type: string }
        date: { $ref: "#/components/schemas/Date" }
    Accepted:
      type: object
      additionalProperties: false
      required: [txId, state]
      properties:
        txId: { type: string }
        state: { $ref: "#/components/schemas/State" }
    CardClaimRequest:
      allOf:
        - { $ref: "#/components/schemas/PaymentOptions" }
        - type: object
          required: [cardCode]
          properties:
            cardCode: { type: string }
    Claimed:
      type: object
      additionalProperties: false
      required: [success, claimed]
      properties:
        success: { type: boolean, enum: [true] }
        claimed: { $ref: "#/components/schemas/CoinNumber" }
    ClaimedByCard:
      type: object
      additionalProperties: false
      required: [success, claimed]
      properties:
        success: { type: boolean, enum: [true] }
        claimed: { $ref: "#/components/schemas/Coins" }
    ClaimStatus:
      type: object
      additionalProperties: false
      required: [cooldownRemainingMs, lastClaimTimestamp, cooldownMs]
      properties:
        cooldownRemainingMs: { $ref: "#/components/schemas/Millis" }
        lastClaimTimestamp: { $ref: "#/components/schemas/EpochMillis" }
        cooldownMs: { $ref: "#/components/schemas/Millis" }
    TransactionLookup:
      type: object
      additionalProperties: false
      required: [success, tx]
      properties:
        success: { type: boolean, enum: [true] }
        tx: { $ref: "#/components/schemas/Transaction" }
    Transaction:
      type: object
      additionalProperties: false
      required: [id, date, from, to, amountSats, amountCoins]
      properties:
        id: { type: string }
        date: { $ref: "#/components/schemas/Date" }
        from: { $ref: "#/components/schemas/AccountId" }
        to: { $ref: "#/components/schemas/AccountId" }
        amountSats: { $ref: "#/components/schemas/Sats" }
        amountCoins: { $ref: "#/components/schemas/Coins" }
    HistoryPage:
      type: object
      additionalProperties: false
      required: [transactions, page]
      properties:
        transactions: { type: array, items: { $ref: "#/components/schemas/HistoryRow" } }
        page: { type: integer, minimum: 1 }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    HistoryRow:
      description: A plain transfer has no `kind`. Burnt and held coins go to twelve zeros.
      type: object
      additionalProperties: false
      required: [id, date, from_id, to_id, amount]
      properties:
        id: { type: string }
        date: { $ref: "#/components/schemas/Date" }
        from_id: { $ref: "#/components/schemas/AccountId" }
        to_id: { $ref: "#/components/schemas/AccountId" }
        amount: { $ref: "#/components/schemas/Coins" }
        memo: { $ref: "#/components/schemas/Memo" }
        reference: { type: string }
        refundOf: { type: string, description: The payment that this one gives back. }
        holdId: { type: string }
        reason: { $ref: "#/components/schemas/Reason" }
        byOperator: { type: boolean, enum: [true] }
        kind: { $ref: "#/components/schemas/Kind" }
        billId: { type: string }
        refunded: { $ref: "#/components/schemas/Coins" }
    CardRequest:
      type: object
      required: [cardCode]
      properties:
        cardCode: { type: string }
    MainCard:
      type: object
      additionalProperties: false
      required: [cardCode]
      properties:
        cardCode: { type: string }
    NewCard:
      type: object
      additionalProperties: false
      required: [newCode]
      properties:
        newCode: { type: string, pattern: "^[0-9a-f]{32}$" }
    CardInfo:
      type: object
      additionalProperties: false
      required:
        [success, userId, coins, sats, totalTransactions, lastClaimTs, cooldownRemainingMs,
         cooldownMs]
      properties:
        success: { type: boolean, enum: [true] }
        userId: { $ref: "#/components/schemas/AccountId" }
        coins: { $ref: "#/components/schemas/Coins" }
        sats: { $ref: "#/components/schemas/Sats" }
        totalTransactions: { type: integer, format: int64 }
        lastClaimTs: { $ref: "#/components/schemas/EpochMillis" }
        cooldownRemainingMs: { $ref: "#/components/schemas/Millis" }
        cooldownMs: { $ref: "#/components/schemas/Millis" }
    CardTerms:
      description: What is left out is not limited, but the scope history must be named. A day is a day in UTC.
      type: object
      additionalProperties: false
      required: [label]
      properties:
        label: { type: string, minLength: 1, maxLength: 64 }
        dailyLimit: { $ref: "#/components/schemas/AmountInput" }
        perPaymentLimit: { $ref: "#/components/schemas/AmountInput" }
        expiresAt: { $ref: "#/components/schemas/InstantInput" }
        scopes: { type: array, items: { $ref: "#/components/schemas/Scope" } }
    IssuedCard:
      type: object
      additionalProperties: false
      required:
        [success, id, cardCode, label, dailyLimit, perPaymentLimit, spentToday, createdAt,
         expiresAt, scopes]
      properties:
        success: { type: boolean, enum: [true] }
        id: { type: string }
        cardCode: { type: string }
        label: { type: string }
        dailyLimit: { $ref: "#/components/schemas/OptionalCoins" }
        perPaymentLimit: { $ref: "#/components/schemas/OptionalCoins" }
        spentToday: { $ref: "#/components/schemas/Coins" }
        createdAt: { $ref: "#/components/schemas/Date" }
        expiresAt: { $ref: "#/components/schemas/OptionalDate" }
        scopes: { type: array, items: { $ref: "#/components/schemas/Scope" } }
    LimitedCard:
      type: object
      additionalProperties: false
      required:
        [id, cardCode, label, dailyLimit, perPaymentLimit, spentToday, createdAt, expiresAt,
         scopes]
      properties:
        id: { type: string }
        cardCode: { type: string }
        label: { type: string }
        dailyLimit: { $ref: "#/components/schemas/OptionalCoins" }
        perPaymentLimit: { $ref: "#/components/schemas/OptionalCoins" }
        spentToday: { $ref: "#/components/schemas/Coins" }
        createdAt: { $ref: "#/components/schemas/Date" }
        expiresAt: { $ref: "#/components/schemas/OptionalDate" }
        scopes: { type: array, items: { $ref: "#/components/schemas/Scope" } }
    CardList:
      type: object
      additionalProperties: false
      required: [cards]
      properties:
        cards: { type: array, items: { $ref: "#/components/schemas/LimitedCard" } }
    BackupList:
      type: object
      additionalProperties: false
      required: [backups]
      properties:
        backups: { type: array, items: { type: string } }
    RestoreRequest:
      allOf:
        - { $ref: "#/components/schemas/PaymentOptions" }
        - type: object
          required: [backupId]
          properties:
            backupId: { type: string }
    BillRequest:
      description: >-
        `toId` gets the money. `fromId` sees the bill in `toPay`.
      type: object
      required: [amount]
      properties:
        toId: { $ref: "#/components/schemas/AccountInput" }
        amount: { $ref: "#/components/schemas/AmountInput" }
        fromId: { $ref: "#/components/schemas/AccountInput" }
        time: { $ref: "#/components/schemas/BillTimeInput" }
        toName: { $ref: "#/components/schemas/Name" }
        memo: { $ref: "#/components/schemas/Memo" }
        reference: { type: string, maxLength: 128, description: An order id that only the payee sees. }
        returnUrl: { type: string, maxLength: 1000, description: Where the page leads once paid. }
    CardBillRequest:
      type: object
      required: [toCard, amount]
      properties:
        toCard: { type: string }
        amount: { $ref: "#/components/schemas/AmountInput" }
        fromCard:
          type: string
          description: An unknown one counts as none.
        time: { $ref: "#/components/schemas/BillTimeInput" }
        memo: { $ref: "#/components/schemas/Memo" }
        reference: { type: string, maxLength: 128, description: An order id that only the payee sees. }
        returnUrl: { type: string, maxLength: 1000, description: Where the page leads once paid. }
    BillPaymentRequest:
      allOf:
        - { $ref: "#/components/schemas/PaymentOptions" }
        - type: object
          required: [billId]
          properties:
            billId: { type: string }
    CardBillPaymentRequest:
      allOf:
        - { $ref: "#/components/schemas/PaymentOptions" }
        - type: object
          required: [cardCode, billId]
          properties:
            cardCode: { type: string }
            billId: { type: string }
    PageRequest:
      type: object
      properties:
        page: { type: integer, minimum: 1, maximum: 1000 }
    BillCreated:
      type: object
      additionalProperties: false
      required: [success, billId, url]
      properties:
        success: { type: boolean, enum: [true] }
        billId: { type: string, format: uuid }
        url: { type: string, description: The page that pays the bill. }
    Bill:
      type: object
      additionalProperties: false
      required: [id, from_id, to_id, amount, date, amountSats, expiresAt]
      properties:
        id: { type: string }
        from_id:
          type: string
          description: Empty if the bill names no payer.
        to_id: { $ref: "#/components/schemas/AccountId" }
        amount: { $ref: "#/components/schemas/Coins" }
        date:
          type: integer
          format: int64
          description: In epoch ms, the expiry if one was asked for, else the creation.
        amountSats: { $ref: "#/components/schemas/Sats" }
        expiresAt: { $ref: "#/components/schemas/EpochMillis" }
        memo: { $ref: "#/components/schemas/Memo" }
        reference: { type: string }
    BillLookup:
      type: object
      additionalProperties: false
      required: [success, bill]
      properties:
        success: { type: boolean, enum: [true] }
        bill: { $ref: "#/components/schemas/Bill" }
    BillPage:
      type: object
      additionalProperties: false
      required: [toPay, toReceive, page]
      properties:
        toPay: { type: array, items: { $ref: "#/components/schemas/Bill" } }
        toReceive: { type: array, items: { $ref: "#/components/schemas/Bill" } }
        page: { type: integer, minimum: 1 }
    OwedBillPage:
      type: object
      additionalProperties: false
      required: [toPay, page]
      properties:
        toPay: { type: array, items: { $ref: "#/components/schemas/Bill" } }
        page: { type: integer, minimum: 1 }
    DueBillPage:
      type: object
      additionalProperties: false
      required: [toReceive, page]
      properties:
        toReceive: { type: array, items: { $ref: "#/components/schemas/Bill" } }
        page: { type: integer, minimum: 1 }
    Operation:
      type: object
      additionalProperties: false
      required: [txId, state, kind, owner, priority, attempts, createdAt]
      properties:
        success:
          type: boolean
          enum: [true]
          description: Only in the answer to a change.
        txId: { type: string }
        state: { $ref: "#/components/schemas/State" }
        kind: { $ref: "#/components/schemas/Kind" }
        owner: { $ref: "#/components/schemas/AccountId" }
        priority: { type: string, enum: [normal, bulk] }
        attempts: { type: integer }
        createdAt: { $ref: "#/components/schemas/Date" }
        runAt: { $ref: "#/components/schemas/Date" }
        queuedAt: { $ref: "#/components/schemas/Date" }
        failedAt: { $ref: "#/components/schemas/Date" }
        finishedAt: { $ref: "#/components/schemas/Date" }
        expiresAt: { $ref: "#/components/schemas/Date" }
        toId: { $ref: "#/components/schemas/AccountId" }
        amount: { $ref: "#/components/schemas/Coins" }
        parent:
          type: string
          description: The batch of which it is a member.
        scheduleId:
          type: string
          description: The schedule of which it is a run.
        progress: { $ref: "#/components/schemas/Progress" }
        result: { $ref: "#/components/schemas/Result" }
        children: { type: array, items: { $ref: "#/components/schemas/Operation" } }
        memo: { $ref: "#/components/schemas/Memo" }
        reference: { type: string }
        refundOf: { type: string, description: The payment that this one gives back. }
        holdId: { type: string }
        reason: { $ref: "#/components/schemas/Reason" }
        byOperator: { type: boolean, enum: [true] }
        runBy: { $ref: "#/components/schemas/Date" }
    Progress:
      type: object
      additionalProperties: false
      required: [total, done, refused, cancelled, pending]
      properties:
        total: { type: integer }
        done: { type: integer }
        refused: { type: integer }
        cancelled: { type: integer }
        pending: { type: integer }
    Result:
      oneOf:
        - { $ref: "#/components/schemas/Settlement" }
        - { $ref: "#/components/schemas/Failure" }
    Settlement:
      description: It names accounts and an amount if it wrote a ledger row.
      type: object
      additionalProperties: false
      required: [success, txId, date]
      properties:
        success: { type: boolean, enum: [true] }
        txId: { type: string }
        date: { $ref: "#/components/schemas/Date" }
        from: { $ref: "#/components/schemas/AccountId" }
        to: { $ref: "#/components/schemas/AccountId" }
        amount: { $ref: "#/components/schemas/Coins" }
        amountSats: { $ref: "#/components/schemas/Sats" }
    OperationPage:
      type: object
      additionalProperties: false
      required: [operations, page]
      properties:
        operations: { type: array, items: { $ref: "#/components/schemas/Operation" } }
        page: { type: integer, minimum: 1 }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    Audit:
      type: object
      additionalProperties: false
      required: [ok, accounts, totalSats, mintedSats]
      properties:
        ok: { type: boolean }
        accounts: { type: integer, format: int64 }
        totalSats: { type: integer, minimum: 0 }
        mintedSats: { type: integer, minimum: 0 }
        burnedSats: { type: integer, minimum: 0, description: mintedSats is net of them. }
        heldSats: { type: integer, minimum: 0, description: totalSats includes them. }
        unreadable: { type: array, items: { type: string } }
    PartsHealth:
      type: object
      additionalProperties: false
      required: [ok, store, queue, cache]
      properties:
        ok: { type: boolean }
        store: { type: string, enum: [up, down] }
        queue: { type: string, enum: [up, down] }
        cache: { type: string, enum: ["up", "down", "off"] }
        unreadable: { type: array, items: { type: string } }
    AdminLog:
      type: object
      additionalProperties: false
      required: [actions, page]
      properties:
        actions: { type: array, items: { $ref: "#/components/schemas/AdminAction" } }
        page: { type: integer, minimum: 1 }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    AdminAction:
      type: object
      additionalProperties: false
      required: [date, action, address, txId]
      properties:
        date: { $ref: "#/components/schemas/Date" }
        action:
          type: string
          description: The method and the route.
        address: { type: string }
        txId: { type: string, nullable: true }
        operator: { type: string }
        userId: { type: string, nullable: true }
        toId: { type: string, nullable: true }
        amount: { $ref: "#/components/schemas/OptionalCoins" }
        reason: { type: string, nullable: true }
        text: { type: string, description: The action as a sentence. }
    AccountDetail:
      type: object
      additionalProperties: false
      required: [userId, username, coins, totalTransactions, transactions, page]
      properties:
        userId: { $ref: "#/components/schemas/AccountId" }
        username: { type: string, nullable: true }
        coins: { $ref: "#/components/schemas/Coins" }
        totalTransactions: { type: integer, format: int64 }
        transactions: { type: array, items: { $ref: "#/components/schemas/HistoryRow" } }
        page: { type: integer, minimum: 1 }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
        hasPassword: { type: boolean }
        hasMainCard: { type: boolean }
        frozen: { type: boolean }
        frozenReason: { type: string, nullable: true }
        held: { $ref: "#/components/schemas/Coins" }
        cards: { type: array, items: { $ref: "#/components/schemas/CardSummary" } }
        schedules: { type: array, items: { $ref: "#/components/schemas/Schedule" } }
        holds: { type: array, items: { $ref: "#/components/schemas/Hold" } }
        webhooks: { type: array, items: { $ref: "#/components/schemas/WebhookSummary" } }
    Switches:
      description: A limit of 0 is no limit.
      type: object
      additionalProperties: false
      required: [success, paused, ratePerSecond, concurrency]
      properties:
        success: { type: boolean, enum: [true] }
        paused: { type: boolean }
        ratePerSecond: { type: integer }
        concurrency: { type: integer }
    QueueStatus:
      type: object
      additionalProperties: false
      required: [success, paused, ratePerSecond, concurrency, oldestAgeMs, countLimit, counts]
      properties:
        success: { type: boolean, enum: [true] }
        paused: { type: boolean }
        ratePerSecond: { type: integer }
        concurrency: { type: integer }
        oldestAgeMs: { $ref: "#/components/schemas/Millis" }
        countLimit:
          type: integer
          description: A count stops here.
        counts: { $ref: "#/components/schemas/StateCounts" }
    StateCounts:
      description: A final state counts what reached it in the last 24 hours.
      type: object
      additionalProperties: false
      required: [delayed, queued, done, refused, cancelled, dead]
      properties:
        delayed: { type: integer }
        queued: { type: integer }
        done: { type: integer }
        refused: { type: integer }
        cancelled: { type: integer }
        dead: { type: integer }
    QueueLimits:
      description: At least one of the two. 0 lifts a limit.
      type: object
      properties:
        ratePerSecond: { type: integer, minimum: 0, maximum: 1000000 }
        concurrency: { type: integer, minimum: 0, maximum: 1000 }
    DeadLetterPage:
      type: object
      additionalProperties: false
      required: [deadLetters, page]
      properties:
        deadLetters: { type: array, items: { $ref: "#/components/schemas/DeadLetter" } }
        page: { type: integer, minimum: 1 }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    DeadLetter:
      description: An unreadable message has no operation.
      type: object
      additionalProperties: false
      required: [txId, failedAt, cause]
      properties:
        txId: { type: string }
        failedAt: { $ref: "#/components/schemas/Date" }
        cause: { type: string }
        operation: { $ref: "#/components/schemas/Operation" }
        failures: { type: integer }
    Retried:
      type: object
      additionalProperties: false
      required: [success, retried]
      properties:
        success: { type: boolean, enum: [true] }
        retried: { type: integer }
    Health:
      type: object
      additionalProperties: false
      required: [ok, uptime]
      properties:
        ok: { type: boolean, enum: [true] }
        uptime:
          type: number
          minimum: 0
          description: Seconds.
    Readiness:
      type: object
      additionalProperties: false
      required: [ok]
      properties:
        ok: { type: boolean, enum: [true] }
    QueueInfo:
      type: object
      additionalProperties: false
      required: [queued, usedBytes, maxBytes, maxOpsPerSecond]
      properties:
        queued: { type: integer }
        usedBytes: { type: integer, format: int64 }
        maxBytes: { type: integer, format: int64 }
        maxOpsPerSecond:
          type: integer
          description: 0 is no limit.
    QueueState:
      type: object
      additionalProperties: false
      required: [state, ts]
      properties:
        state: { type: string, enum: [queued, done, error, timeout, unknown] }
        ts: { $ref: "#/components/schemas/EpochMillis" }
        error: { $ref: "#/components/schemas/Code" }
        result: { $ref: "#/components/schemas/Receipt" }
    EventType:
      type: string
      enum:
        [payment.received, payment.sent, payment.refused, bill.created, bill.paid,
         schedule.failed, webhook.disabled, payment.cancelled, payment.promoted, hold.created,
         hold.released, account.frozen, account.unfrozen, account.secured, link.issued]
    Event:
      type: object
      additionalProperties: false
      required: [id, type, date, accountId]
      properties:
        id: { type: string, description: The same in every channel and every attempt. }
        type:
          type: string
          enum:
            [payment.received, payment.sent, payment.refused, bill.created, bill.paid,
             schedule.failed, webhook.disabled, webhook.test, payment.cancelled, payment.promoted,
             hold.created, hold.released, account.frozen, account.unfrozen, account.secured,
             link.issued]
        date: { $ref: "#/components/schemas/Date" }
        accountId: { type: string }
        txId: { type: string }
        fromId: { type: string }
        toId: { type: string }
        amount: { type: string, example: "1.50000000" }
        amountSats: { type: integer, format: int64 }
        billId: { type: string }
        scheduleId: { type: string }
        webhookId: { type: string }
        error: { type: string, description: The code of a refusal. }
        message: { type: string }
        memo: { $ref: "#/components/schemas/Memo" }
        reference: { type: string }
        refundOf: { type: string, description: The payment that this one gives back. }
        holdId: { type: string }
        reason: { $ref: "#/components/schemas/Reason" }
        byOperator: { type: boolean, enum: [true] }
    Notification:
      type: object
      additionalProperties: false
      required: [id, type, date, accountId, text, read]
      properties:
        id: { type: string, description: The same in every channel and every attempt. }
        type:
          type: string
          enum:
            [payment.received, payment.sent, payment.refused, bill.created, bill.paid,
             schedule.failed, webhook.disabled, webhook.test, payment.cancelled, payment.promoted,
             hold.created, hold.released, account.frozen, account.unfrozen, account.secured,
             link.issued]
        date: { $ref: "#/components/schemas/Date" }
        accountId: { type: string }
        txId: { type: string }
        fromId: { type: string }
        toId: { type: string }
        amount: { type: string, example: "1.50000000" }
        amountSats: { type: integer, format: int64 }
        billId: { type: string }
        scheduleId: { type: string }
        webhookId: { type: string }
        error: { type: string, description: The code of a refusal. }
        message: { type: string }
        text: { type: string }
        read: { type: boolean }
        memo: { $ref: "#/components/schemas/Memo" }
        reference: { type: string }
        refundOf: { type: string, description: The payment that this one gives back. }
        holdId: { type: string }
        reason: { $ref: "#/components/schemas/Reason" }
        byOperator: { type: boolean, enum: [true] }
    Webhook:
      type: object
      additionalProperties: false
      required: [id, url, events, format, enabled, createdAt]
      properties:
        success: { type: boolean }
        id: { type: string }
        url: { type: string }
        events: { type: array, items: { $ref: "#/components/schemas/EventType" } }
        format: { type: string, enum: [standard, discord] }
        enabled: { type: boolean }
        disabledReason: { type: string }
        createdAt: { $ref: "#/components/schemas/Date" }
        secret:
          type: string
          description: Only when the webhook is made and when the secret is rotated.
    Delivery:
      type: object
      additionalProperties: false
      required: [id, type, state, createdAt, attempts]
      properties:
        id: { type: string, description: The event's id. }
        type: { type: string }
        txId: { type: string }
        state: { type: string, enum: [pending, delivered, failed] }
        createdAt: { $ref: "#/components/schemas/Date" }
        nextAttemptAt: { $ref: "#/components/schemas/Date" }
        attempts:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [date, durationMs]
            properties:
              date: { $ref: "#/components/schemas/Date" }
              status: { type: integer }
              error: { type: string }
              durationMs: { type: integer }
    EmailSettings:
      type: object
      additionalProperties: false
      required: [success, available, address, confirmed, events]
      properties:
        success: { type: boolean }
        available: { type: boolean, description: Whether this bank can send mail. }
        address: { type: string, nullable: true }
        confirmed: { type: boolean }
        events: { type: array, items: { $ref: "#/components/schemas/EventType" } }
    ScheduleRequest:
      type: object
      required: [amount]
      properties:
        toId: { $ref: "#/components/schemas/AccountInput" }
        amount: { $ref: "#/components/schemas/AmountInput" }
        pattern:
          type: string
          example: "0 9 1 * *"
          description: Cron, 5 fields, or 6 with seconds first. Exactly one of pattern and every.
        every:
          type: integer
          description: ms between runs, from the tick (1 s, or 60 s on AWS) to 366 days.
        tz:
          type: string
          example: Europe/Berlin
          description: The time zone of the pattern, UTC unless given.
        startDate:
          description: No run before this time. ISO 8601 with an offset, or epoch ms.
          oneOf: [{ $ref: "#/components/schemas/Date" }, { type: integer }]
        endDate:
          description: No run after this time. ISO 8601 with an offset, or epoch ms.
          oneOf: [{ $ref: "#/components/schemas/Date" }, { type: integer }]
        limit: { type: integer, minimum: 1, description: The most runs. }
        offset: { type: integer, minimum: 0, description: ms added to the time of every run. }
        immediately: { type: boolean, description: Make the first run now. }
        paused: { type: boolean }
        attempts: { type: integer, minimum: 1, maximum: 100 }
        backoff:
          type: object
          properties:
            type: { type: string, enum: [fixed, exponential] }
            delay: { type: integer, description: ms }
            jitter: { type: number, minimum: 0, maximum: 1 }
        priority: { type: string, enum: [bulk, normal], description: Bulk unless given. }
        resultTTL: { type: integer, minimum: 1 }
        toName: { $ref: "#/components/schemas/Name" }
        memo: { $ref: "#/components/schemas/Memo" }
    Schedule:
      type: object
      additionalProperties: false
      required:
        [id, state, endedBecause, toId, amount, pattern, every, tz, startDate, endDate, limit,
         offset, immediately, paused, attempts, backoff, priority, resultTTL, byCard, createdAt,
         runCount, nextRunAt, nextRuns, lastRun, lastSkippedAt]
      properties:
        success: { type: boolean, description: Only in the reply to a PUT. }
        id: { type: string }
        state: { type: string, enum: [active, paused, ended] }
        endedBecause: { type: string, nullable: true, description: "limit, endDate, card or session." }
        toId: { type: string }
        amount: { $ref: "#/components/schemas/Coins" }
        pattern: { type: string, nullable: true }
        every: { type: integer, nullable: true }
        tz: { type: string }
        startDate: { $ref: "#/components/schemas/OptionalDate" }
        endDate: { $ref: "#/components/schemas/OptionalDate" }
        limit: { type: integer, nullable: true }
        offset: { type: integer }
        immediately: { type: boolean }
        paused: { type: boolean }
        attempts: { type: integer }
        backoff:
          type: object
          additionalProperties: false
          properties:
            type: { type: string, enum: [fixed, exponential] }
            delay: { type: integer, description: ms }
            jitter: { type: number, minimum: 0, maximum: 1 }
          nullable: true
        priority: { type: string, enum: [bulk, normal] }
        resultTTL: { type: integer }
        byCard: { type: boolean, description: Whether it ends with a card. }
        createdAt: { $ref: "#/components/schemas/Date" }
        runCount: { type: integer, description: "Runs made so far, refused ones included." }
        nextRunAt: { $ref: "#/components/schemas/OptionalDate" }
        nextRuns:
          type: array
          items: { $ref: "#/components/schemas/Date" }
          description: Up to 3. Empty unless active.
        lastRun:
          type: object
          additionalProperties: false
          required: [txId, at, state, code]
          properties:
            txId: { type: string }
            at: { $ref: "#/components/schemas/Date" }
            state:
              type: string
              nullable: true
              description: >-
                The operation's state. Null once a result without a payment has expired.
            code: { type: string, nullable: true, description: Why it did not pay. }
          nullable: true
        lastSkippedAt:
          type: string
          format: date-time
          nullable: true
          description: >-
            When a run was last left out, after downtime or because too many were waiting.
        memo: { $ref: "#/components/schemas/Memo" }
    Kind:
      type: string
      enum:
        [transfer, mint, batch, claim, bill, restore, imported, burn, refund, reversal, hold,
         capture, release]
    CardSummary:
      type: object
      additionalProperties: false
      required: [id, label, dailyLimit, perPaymentLimit, spentToday, createdAt, expiresAt, scopes]
      properties:
        id: { type: string }
        label: { type: string }
        dailyLimit: { $ref: "#/components/schemas/OptionalCoins" }
        perPaymentLimit: { $ref: "#/components/schemas/OptionalCoins" }
        spentToday: { $ref: "#/components/schemas/Coins" }
        createdAt: { $ref: "#/components/schemas/Date" }
        expiresAt: { $ref: "#/components/schemas/OptionalDate" }
        scopes: { type: array, items: { $ref: "#/components/schemas/Scope" } }
    WebhookSummary:
      type: object
      additionalProperties: false
      required: [id, host, events, format, enabled, createdAt]
      properties:
        id: { type: string }
        host: { type: string }
        events: { type: array, items: { $ref: "#/components/schemas/EventType" } }
        format: { type: string }
        enabled: { type: boolean }
        disabledReason: { type: string }
        createdAt: { $ref: "#/components/schemas/Date" }
    RowReceipt:
      type: object
      additionalProperties: false
      required: [success, txId, date, amount]
      properties:
        success: { type: boolean, enum: [true] }
        txId: { type: string }
        date: { $ref: "#/components/schemas/Date" }
        amount: { $ref: "#/components/schemas/Coins" }
        memo: { $ref: "#/components/schemas/Memo" }
        reference: { type: string }
        refundOf: { type: string, description: The payment that this one gives back. }
        holdId: { type: string }
        reason: { $ref: "#/components/schemas/Reason" }
        byOperator: { type: boolean, enum: [true] }
        expiresAt: { $ref: "#/components/schemas/Date" }
    ReasonRequest:
      type: object
      additionalProperties: false
      properties:
        reason: { $ref: "#/components/schemas/Reason" }
    NewBackups:
      type: object
      additionalProperties: false
      required: [success, backups]
      properties:
        success: { type: boolean, enum: [true] }
        backups: { type: array, items: { type: string } }
    SecureRequest:
      type: object
      additionalProperties: false
      required: [password]
      properties:
        password: { type: string, format: password, minLength: 4, maxLength: 128 }
        username: { type: string, minLength: 1, maxLength: 64 }
    Secured:
      type: object
      additionalProperties: false
      required: [success, ended]
      properties:
        success: { type: boolean, enum: [true] }
        ended: { $ref: "#/components/schemas/Ended" }
    Ended:
      type: object
      additionalProperties: false
      required: [sessions, cards, backupCodes, delayedPayments, schedules, webhooks, mailAddresses]
      properties:
        sessions: { type: integer }
        cards: { type: integer }
        backupCodes: { type: integer }
        delayedPayments: { type: integer }
        schedules: { type: integer }
        webhooks: { type: integer }
        mailAddresses: { type: integer }
    LinkRequest:
      type: object
      additionalProperties: false
      required: [code]
      properties:
        code: { type: string }
    LoginLink:
      type: object
      additionalProperties: false
      required: [success, url, code, expiresAt]
      properties:
        success: { type: boolean, enum: [true] }
        url: { type: string }
        code: { type: string }
        expiresAt: { $ref: "#/components/schemas/Date" }
    MoveRequest:
      description: >-
        One of the two.
      type: object
      additionalProperties: false
      properties:
        runAt: { $ref: "#/components/schemas/InstantInput" }
        delay: { type: integer, format: int64, minimum: 0 }
    RefundRequest:
      allOf:
        - { $ref: "#/components/schemas/PaymentOptions" }
        - type: object
          properties:
            amount: { $ref: "#/components/schemas/AmountInput" }
            memo: { $ref: "#/components/schemas/Memo" }
    ReversalRequest:
      allOf:
        - { $ref: "#/components/schemas/PaymentOptions" }
        - type: object
          properties:
            amount: { $ref: "#/components/schemas/AmountInput" }
            reason: { $ref: "#/components/schemas/Reason" }
    BurnRequest:
      allOf:
        - { $ref: "#/components/schemas/PaymentOptions" }
        - type: object
          required: [fromId, amount]
          properties:
            fromId: { $ref: "#/components/schemas/AccountInput" }
            amount: { $ref: "#/components/schemas/AmountInput" }
            reason: { $ref: "#/components/schemas/Reason" }
    MintRequest:
      allOf:
        - { $ref: "#/components/schemas/PaymentOptions" }
        - type: object
          required: [amount]
          properties:
            toId: { $ref: "#/components/schemas/AccountInput" }
            toName: { $ref: "#/components/schemas/Name" }
            amount: { $ref: "#/components/schemas/AmountInput" }
            memo: { $ref: "#/components/schemas/Memo" }
            reason: { $ref: "#/components/schemas/Reason" }
    HoldRequest:
      allOf:
        - { $ref: "#/components/schemas/PaymentOptions" }
        - type: object
          required: [amount]
          properties:
            toId: { $ref: "#/components/schemas/AccountInput" }
            toName: { $ref: "#/components/schemas/Name" }
            amount: { $ref: "#/components/schemas/AmountInput" }
            memo: { $ref: "#/components/schemas/Memo" }
            expiresInMs: { type: integer, format: int64, minimum: 1000, maximum: 2592000000 }
    CaptureRequest:
      allOf:
        - { $ref: "#/components/schemas/PaymentOptions" }
        - type: object
          properties:
            amount: { $ref: "#/components/schemas/AmountInput" }
    ForcedReleaseRequest:
      allOf:
        - { $ref: "#/components/schemas/PaymentOptions" }
        - type: object
          properties:
            reason: { $ref: "#/components/schemas/Reason" }
    Hold:
      type: object
      additionalProperties: false
      required: [holdId, status, fromId, toId, amount, memo, createdAt, expiresAt, captured, txId]
      properties:
        holdId: { type: string }
        status: { type: string, enum: [open, captured, released, expired] }
        fromId: { $ref: "#/components/schemas/AccountId" }
        toId: { $ref: "#/components/schemas/AccountId" }
        amount: { $ref: "#/components/schemas/Coins" }
        memo: { type: string, nullable: true }
        createdAt: { $ref: "#/components/schemas/Date" }
        expiresAt: { $ref: "#/components/schemas/Date" }
        captured: { $ref: "#/components/schemas/Coins" }
        txId: { type: string, nullable: true, description: The operation that ended it. }
    HoldPage:
      type: object
      additionalProperties: false
      required: [holds, nextCursor]
      properties:
        holds: { type: array, items: { $ref: "#/components/schemas/Hold" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    BillStatus:
      description: >-
        Only the payee and operators get `fromId` and `reference`.
      type: object
      additionalProperties: false
      required: [billId, status, amount, toId, toName, memo, txId, returnUrl, url, expiresAt]
      properties:
        success: { type: boolean, enum: [true] }
        billId: { type: string }
        status: { type: string, enum: [open, paid, cancelled, expired] }
        amount: { $ref: "#/components/schemas/Coins" }
        toId: { $ref: "#/components/schemas/AccountId" }
        toName: { type: string, nullable: true }
        memo: { type: string, nullable: true }
        txId: { type: string, nullable: true }
        returnUrl: { type: string, nullable: true }
        url: { type: string }
        expiresAt: { $ref: "#/components/schemas/Date" }
        fromId: { type: string, nullable: true }
        reference: { type: string, nullable: true }
    ConnectRequest:
      type: object
      additionalProperties: false
      required: [name, scopes]
      properties:
        name: { type: string, minLength: 1, maxLength: 64 }
        scopes: { type: array, items: { $ref: "#/components/schemas/Scope" } }
        dailyLimit: { $ref: "#/components/schemas/AmountInput" }
        perPaymentLimit: { $ref: "#/components/schemas/AmountInput" }
    ConnectCodes:
      type: object
      additionalProperties: false
      required: [success, deviceCode, userCode, url, interval, expiresAt]
      properties:
        success: { type: boolean, enum: [true] }
        deviceCode: { type: string }
        userCode: { type: string }
        url: { type: string }
        interval: { type: integer, description: Seconds between polls. }
        expiresAt: { $ref: "#/components/schemas/Date" }
    ConnectTerms:
      type: object
      additionalProperties: false
      required: [success, name, status, expiresAt, dailyLimit, perPaymentLimit, scopes]
      properties:
        success: { type: boolean, enum: [true] }
        name: { type: string }
        status: { type: string, enum: [pending, approved, denied] }
        expiresAt: { $ref: "#/components/schemas/Date" }
        dailyLimit: { $ref: "#/components/schemas/OptionalCoins" }
        perPaymentLimit: { $ref: "#/components/schemas/OptionalCoins" }
        scopes: { type: array, items: { $ref: "#/components/schemas/Scope" } }
    Approval:
      type: object
      additionalProperties: false
      required: [userCode]
      properties:
        userCode: { type: string }
        scopes: { type: array, items: { $ref: "#/components/schemas/Scope" } }
        dailyLimit: { $ref: "#/components/schemas/AmountInput" }
        perPaymentLimit: { $ref: "#/components/schemas/AmountInput" }
    Denial:
      type: object
      additionalProperties: false
      required: [userCode]
      properties:
        userCode: { type: string }
    DeviceCode:
      type: object
      additionalProperties: false
      required: [deviceCode]
      properties:
        deviceCode: { type: string }
    ConnectedCard:
      type: object
      additionalProperties: false
      required: [success, cardCode, userId, dailyLimit, perPaymentLimit, scopes]
      properties:
        success: { type: boolean, enum: [true] }
        cardCode: { type: string }
        userId: { $ref: "#/components/schemas/AccountId" }
        dailyLimit: { $ref: "#/components/schemas/OptionalCoins" }
        perPaymentLimit: { $ref: "#/components/schemas/OptionalCoins" }
        scopes: { type: array, items: { $ref: "#/components/schemas/Scope" } }
    AccountSummary:
      type: object
      additionalProperties: false
      required: [userId, username, sats, coins, frozen]
      properties:
        userId: { $ref: "#/components/schemas/AccountId" }
        username: { type: string, nullable: true }
        sats: { $ref: "#/components/schemas/Sats" }
        coins: { $ref: "#/components/schemas/Coins" }
        frozen: { type: boolean }
    AccountPage:
      type: object
      additionalProperties: false
      required: [accounts, nextCursor]
      properties:
        accounts: { type: array, items: { $ref: "#/components/schemas/AccountSummary" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    Frozen:
      type: object
      additionalProperties: false
      required: [success, frozen]
      properties:
        success: { type: boolean, enum: [true] }
        frozen: { type: boolean }
    NamedAccount:
      type: object
      additionalProperties: false
      required: [userId, username]
      properties:
        userId: { $ref: "#/components/schemas/AccountId" }
        username: { type: string, nullable: true }
    Names:
      type: object
      additionalProperties: false
      required: [success, accounts]
      properties:
        success: { type: boolean, enum: [true] }
        accounts: { type: array, items: { $ref: "#/components/schemas/NamedAccount" } }
    TransactionDetail:
      type: object
      additionalProperties: false
      required: [success, operationId, transaction]
      properties:
        success: { type: boolean, enum: [true] }
        operationId: { type: string }
        transaction: { $ref: "#/components/schemas/HistoryRow" }
    Operator:
      type: object
      additionalProperties: false
      required: [name, role]
      properties:
        name: { type: string }
        role: { $ref: "#/components/schemas/Role" }
    TokenRequest:
      type: object
      additionalProperties: false
      required: [name, role]
      properties:
        name: { type: string, minLength: 1, maxLength: 64 }
        role: { $ref: "#/components/schemas/Role" }
        reason: { $ref: "#/components/schemas/Reason" }
    Token:
      type: object
      additionalProperties: false
      required: [id, name, role, createdAt]
      properties:
        id: { type: string }
        name: { type: string }
        role: { $ref: "#/components/schemas/Role" }
        createdAt: { $ref: "#/components/schemas/Date" }
    TokenList:
      type: object
      additionalProperties: false
      required: [tokens]
      properties:
        tokens: { type: array, items: { $ref: "#/components/schemas/Token" } }
    IssuedToken:
      type: object
      additionalProperties: false
      required: [success, token, id, name, role, createdAt]
      properties:
        success: { type: boolean, enum: [true] }
        token: { type: string }
        id: { type: string }
        name: { type: string }
        role: { $ref: "#/components/schemas/Role" }
        createdAt: { $ref: "#/components/schemas/Date" }
    DiscardRequest:
      type: object
      additionalProperties: false
      required: [txIds]
      properties:
        txIds: { type: array, minItems: 1, maxItems: 100, items: { type: string } }
        reason: { $ref: "#/components/schemas/Reason" }
    Discarded:
      type: object
      additionalProperties: false
      required: [success, discarded]
      properties:
        success: { type: boolean, enum: [true] }
        discarded: { type: integer }
