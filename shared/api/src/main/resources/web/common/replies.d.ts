// What both pages read of the API's replies. An amount is a decimal string, and a date is ISO 8601.

export interface Transaction {
  id: string;
  date: string;
  from_id: string;
  to_id: string;
  amount: string;
  memo?: string | null;
  billId?: string | null;
  refundOf?: string | null;
  refunded?: string | null;
  kind?: string;
  reason?: string;
}

export type State = 'delayed' | 'queued' | 'done' | 'refused' | 'cancelled' | 'dead';

export interface Operation {
  txId: string;
  state: State;
  kind: string;
  owner: string;
  priority: string;
  attempts: number;
  createdAt: string;
  runAt?: string;
  finishedAt?: string;
  toId?: string;
  amount?: string;
  memo?: string;
  scheduleId?: string;
  parent?: string;
  progress?: { total: number; done: number; refused: number; pending: number };
  result?: { txId?: string; code?: string; message?: string; to?: string; amount?: string };
  children?: Operation[];
}
